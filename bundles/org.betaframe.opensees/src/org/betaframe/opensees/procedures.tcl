proc report {key values} {
    puts "$::name $key $values"
}

set algorithm Newton

proc setUpSolver {} {
    wipeAnalysis
    constraints {*}[expr {[info exists ::handler] ? $::handler : "Transformation"}]
    numberer RCM
    system ProfileSPD
    test NormDispIncr [expr {[info exists ::tolerance] ? $::tolerance : 1e-8 * [frameSize]}] 50
    algorithm $::algorithm
}

proc frameSize {} {
    set bounds [nodeBounds]
    set size [expr {[tcl::mathfunc::max {*}$bounds] - [tcl::mathfunc::min {*}$bounds]}]
    expr {$size > 0 ? $size : 1}
}

# Takes a step with the command, which is given the step's size. One that fails is halved, and then tried with
# other iterations and with a solver for matrices that are not positive definite.
proc advance {command size {halvings 0}} {
    if {[{*}$command $size] == 0} {
        return 1
    }
    set ::stepping {}
    system BandGeneral
    if {$halvings < 6} {
        set half [list advance $command [expr {$size / 2.0}] [expr {$halvings + 1}]]
        set reached [expr {[{*}$half] && [{*}$half]}]
        if {$halvings == 0} {
            system ProfileSPD
        }
        return $reached
    }
    foreach other {KrylovNewton NewtonLineSearch} {
        algorithm $other
        set failed [{*}$command $size]
        algorithm $::algorithm
        if {!$failed} {
            return 1
        }
    }
    report stopped [getTime]
    return 0
}

# A new integrator makes OpenSees number its equations again, so an equal one is kept.
proc staticStep {control size} {
    if {$::stepping ne [list $control $size]} {
        integrator {*}$control $size
        set ::stepping [list $control $size]
    }
    analyze 1
}

proc startStatic {} {
    setUpSolver
    integrator LoadControl 0
    set ::stepping {}
    analysis Static
}

proc applyGravity {} {
    startStatic
    for {set step 0} {$step < 10} {incr step} {
        if {![advance {staticStep LoadControl} 0.1]} {
            error "the frame does not carry its gravity loads"
        }
    }
    loadConst -time 0
    buildInfills
}

# The commands for the struts of infill panels that are not built yet.
set struts {}

proc buildInfills {} {
    foreach strut $::struts {
        {*}$strut
    }
    set ::struts {}
}

# Starts to follow the drifts between these nodes, and the roof.
proc watch {floors roof dimension} {
    set ::floors $floors
    set ::roof $roof
    set ::dimension $dimension
    set ::drifts [lrepeat [expr {max([llength $floors] - 1, 0)}] 0]
    set ::heights [lmap node $floors {nodeCoord $node $dimension}]
    set ::peakRoof 0
    observe
}

proc observe {} {
    for {set axis 1} {$axis < $::dimension} {incr axis} {
        set ::peakRoof [expr {max($::peakRoof, abs([nodeDisp $::roof $axis]))}]
        set moved [lmap node $::floors {nodeDisp $node $axis}]
        for {set storey 0} {$storey < [llength $::drifts]} {incr storey} {
            set sway [expr {[lindex $moved $storey+1] - [lindex $moved $storey]}]
            set height [expr {[lindex $::heights $storey+1] - [lindex $::heights $storey]}]
            lset ::drifts $storey [expr {max([lindex $::drifts $storey], abs($sway) / $height)}]
        }
    }
}

proc maxDrift {} {
    tcl::mathfunc::max 0 {*}$::drifts
}

proc reportDrifts {} {
    if {[llength $::drifts]} {
        report maxDrift [maxDrift]
        report storeyDrift $::drifts
    }
}

# With a follower, the steps go on until that node has moved by the target. With a drop, they end once the base shear
# has fallen by that share of its peak.
proc pushover {control target steps axis follower {drop 0}} {
    set peak 0
    set start [expr {$follower ? [nodeDisp $follower $axis] : 0}]
    set size [expr {double($target) / $steps}]
    set pace 1.0
    for {set step 1} {$step <= $steps + 3 * ($follower > 0)} {incr step} {
        if {$follower} {
            set before [nodeDisp $follower $axis]
            set size [expr {($start + double($target) * min($step, $steps) / $steps - $before) / $pace}]
            if {abs($size) < 1e-7 * abs($target)} break
        }
        if {![advance [list staticStep $control] $size]} return
        if {$follower} {
            set pace [expr {([nodeDisp $follower $axis] - $before) / $size}]
        }
        if {$step == 1} {
            set sense [expr {[getTime] < 0 ? -1 : 1}]
        }
        set peak [expr {max($peak, $sense * [getTime])}]
        observe
        if {$drop > 0 && $sense * [getTime] <= (1 - $drop) * $peak} break
    }
    report peakBaseShear $peak
    report baseShear [getTime]
    report roofDisplacement [nodeDisp $::roof $axis]
    reportDrifts
}

# The displacements count from the node's place under gravity, and each is reached in its number of steps.
proc cyclic {node axis displacements counts} {
    set from 0
    set shears 0
    set roofs [expr {double([nodeDisp $::roof $axis])}]
    foreach to $displacements count $counts {
        set size [expr {double($to - $from) / $count}]
        for {set step 0} {$step < $count} {incr step} {
            if {![advance [list staticStep [list DisplacementControl $node $axis]] $size]} return
            lappend shears [getTime]
            lappend roofs [expr {double([nodeDisp $::roof $axis])}]
            observe
        }
        set from $to
    }
    report curve.baseShear $shears
    report curve.roofDisplacement $roofs
    reportDrifts
}

proc capacity {levels steps} {
    set drifts {}
    foreach level $levels {
        set count [expr {int(ceil($steps * ($level - [getTime]) / [lindex $levels end]))}]
        set size [expr {($level - [getTime]) / $count}]
        for {set step 0} {$step < $count} {incr step} {
            if {![advance {staticStep LoadControl} $size]} {
                report drift $drifts
                return
            }
            observe
        }
        lappend drifts [maxDrift]
    }
    report drift $drifts
}

# Prints the displacements of the study's nodes by their tags.
proc staticLoads {steps nodes} {
    for {set step 0} {$step < $steps} {incr step} {
        if {![advance {staticStep LoadControl} [expr {1.0 / $steps}]]} return
    }
    for {set node 1} {$node <= $nodes} {incr node} {
        report displacement.$node [nodeDisp $node]
    }
}

# OpenSees takes the wrong freedom when it controls a node that follows another in some. This returns a new node that moves with it
# along the axis, on a spring that carries no force.
proc gauge {node axis} {
    set tag [expr {[tcl::mathfunc::max {*}[getNodeTags] {*}[getEleTags]] + 1000000}]
    node $tag {*}[nodeCoord $node]
    fix $tag {*}[lreplace [lrepeat [llength [nodeDisp $node]] 1] $axis-1 $axis-1 0]
    uniaxialMaterial Elastic $tag 1
    element zeroLength $tag $node $tag -mat $tag -dir $axis
    return $tag
}

proc pushdown {node axis target steps} {
    buildInfills
    startStatic
    set peak 0
    for {set step 0} {$step < $steps} {incr step} {
        if {![advance [list staticStep [list DisplacementControl $node $axis]] [expr {-double($target) / $steps}]]} break
        set peak [expr {max($peak, [getTime])}]
    }
    report peakLoadFactor $peak
}

# The default eigensolver needs many more freedoms with mass than modes.
proc findModes {count} {
    if {[catch {eigen $count} squares] || [llength $squares] < $count || [lindex $squares 0] <= 0} {
        set squares [eigen -fullGenLapack $count]
    }
    return $squares
}

proc modal {count} {
    report periods [lmap square [findModes $count] {expr {2 * acos(-1) / sqrt($square)}}]
}

proc dampModes {ratios} {
    findModes [llength $ratios]
    modalDamping {*}$ratios
}

proc timeHistory {size steps collapseDrift {method {Newmark 0.5 0.25}}} {
    setUpSolver
    integrator {*}$method
    analysis Transient
    for {set step 0} {$step < $steps && [maxDrift] < $collapseDrift} {incr step} {
        if {![advance {analyze 1} $size]} return
        observe
    }
    report collapse [expr {[maxDrift] >= $collapseDrift}]
    report peakRoofDisplacement $::peakRoof
    reportDrifts
}
