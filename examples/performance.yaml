# The four-storey, three-bay frame of Shahraki and Shabakhty (doi:10.17559/TV-20140330122450), with the 33 variables of
# their Table 1. It gives each member's index at three performance levels, the system levels 0 to 4 and the annual figures.
#
# Assumed here, since the paper's text does not give them: the spans, sections and bars; the confined core; concrete that
# softens to a fifth of its strength at four times the ultimate strain; 5% damping; and the earthquake of magnitude 6.5
# at 20 km on deep soil that shapes the records.
betaframe: 1
title: Member and system reliability of a four-storey RC frame
units: {length: m, force: kN, stress: MPa, mass: t}
variables:
  fc1: {distribution: lognormal, mean: 32.81, std: 4.92}
  fc2: {distribution: lognormal, mean: 29.06, std: 4.36}
  fc3: {distribution: lognormal, mean: 26.04, std: 3.91}
  fc4: {distribution: lognormal, mean: 28.1, std: 4.21}
  ec1: {distribution: lognormal, mean: 0.00224, std: 0.000337}
  ec2: {distribution: lognormal, mean: 0.00204, std: 0.000306}
  ec3: {distribution: lognormal, mean: 0.00172, std: 0.000258}
  ec4: {distribution: lognormal, mean: 0.00185, std: 0.000278}
  eu1: {distribution: lognormal, mean: 0.00378, std: 0.000567}
  eu2: {distribution: lognormal, mean: 0.00354, std: 0.000531}
  eu3: {distribution: lognormal, mean: 0.003, std: 0.00045}
  eu4: {distribution: lognormal, mean: 0.00326, std: 0.000489}
  fy1: {distribution: lognormal, mean: 308.2, std: 15.41}
  fy2: {distribution: lognormal, mean: 297.21, std: 14.86}
  fy3: {distribution: lognormal, mean: 297.21, std: 14.86}
  fy4: {distribution: lognormal, mean: 308.2, std: 15.41}
  fu1: {distribution: lognormal, mean: 517.1, std: 25.85}
  fu2: {distribution: lognormal, mean: 497.1, std: 24.86}
  fu3: {distribution: lognormal, mean: 497.1, std: 24.86}
  fu4: {distribution: lognormal, mean: 517.1, std: 25.85}
  Es1: {distribution: lognormal, mean: 200598.9, std: 10029.95}
  Es2: {distribution: lognormal, mean: 198986.7, std: 9949.33}
  Es3: {distribution: lognormal, mean: 198986.7, std: 9949.33}
  Es4: {distribution: lognormal, mean: 200598.9, std: 10029.95}
  esh1: {distribution: lognormal, mean: 0.0321, std: 0.00321}
  esh2: {distribution: lognormal, mean: 0.0296, std: 0.00296}
  esh3: {distribution: lognormal, mean: 0.0296, std: 0.00296}
  esh4: {distribution: lognormal, mean: 0.0321, std: 0.00321}
  q1: {distribution: normal, mean: 42.14, std: 6.32}
  q2: {distribution: normal, mean: 40.05, std: 6.01}
  q3: {distribution: normal, mean: 36.22, std: 5.43}
  q4: {distribution: normal, mean: 33.78, std: 5.07}
  Sa: {distribution: frechet, mean: 0.69 g, std: 0.48 g}
materials:
  cover1: {type: concrete02, fc: fc1, epsc0: ec1, fcu: 0.2*fc1, epscu: 4*eu1, lambda: 0.1, ft: 0.1*fc1, Ets: 1500}
  core1: {type: concrete02, fc: 1.2*fc1, epsc0: 1.5*ec1, fcu: fc1, epscu: 8*eu1, lambda: 0.1, ft: 0.1*fc1, Ets: 1500}
  rebar1: {type: reinforcing-steel, fy: fy1, fu: fu1, E: Es1, epsh: esh1, epsu: 0.14}
  cover2: {type: concrete02, fc: fc2, epsc0: ec2, fcu: 0.2*fc2, epscu: 4*eu2, lambda: 0.1, ft: 0.1*fc2, Ets: 1500}
  core2: {type: concrete02, fc: 1.2*fc2, epsc0: 1.5*ec2, fcu: fc2, epscu: 8*eu2, lambda: 0.1, ft: 0.1*fc2, Ets: 1500}
  rebar2: {type: reinforcing-steel, fy: fy2, fu: fu2, E: Es2, epsh: esh2, epsu: 0.14}
  cover3: {type: concrete02, fc: fc3, epsc0: ec3, fcu: 0.2*fc3, epscu: 4*eu3, lambda: 0.1, ft: 0.1*fc3, Ets: 1500}
  core3: {type: concrete02, fc: 1.2*fc3, epsc0: 1.5*ec3, fcu: fc3, epscu: 8*eu3, lambda: 0.1, ft: 0.1*fc3, Ets: 1500}
  rebar3: {type: reinforcing-steel, fy: fy3, fu: fu3, E: Es3, epsh: esh3, epsu: 0.14}
  cover4: {type: concrete02, fc: fc4, epsc0: ec4, fcu: 0.2*fc4, epscu: 4*eu4, lambda: 0.1, ft: 0.1*fc4, Ets: 1500}
  core4: {type: concrete02, fc: 1.2*fc4, epsc0: 1.5*ec4, fcu: fc4, epscu: 8*eu4, lambda: 0.1, ft: 0.1*fc4, Ets: 1500}
  rebar4: {type: reinforcing-steel, fy: fy4, fu: fu4, E: Es4, epsh: esh4, epsu: 0.14}
sections:
  column1: {type: rc-rectangle, width: 0.45, depth: 0.45, cover: 35 mm, concrete: cover1, core: core1, steel: rebar1, layers: 8,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm}}
  beam1: {type: rc-rectangle, width: 0.35, depth: 0.5, cover: 35 mm, concrete: cover1, core: core1, steel: rebar1, layers: 8,
    top: {count: 5, diameter: 22 mm}, bottom: {count: 4, diameter: 20 mm}}
  column2: {type: rc-rectangle, width: 0.45, depth: 0.45, cover: 35 mm, concrete: cover2, core: core2, steel: rebar2, layers: 8,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm}}
  beam2: {type: rc-rectangle, width: 0.35, depth: 0.5, cover: 35 mm, concrete: cover2, core: core2, steel: rebar2, layers: 8,
    top: {count: 5, diameter: 22 mm}, bottom: {count: 4, diameter: 20 mm}}
  column3: {type: rc-rectangle, width: 0.4, depth: 0.4, cover: 35 mm, concrete: cover3, core: core3, steel: rebar3, layers: 8,
    top: {count: 4, diameter: 20 mm}, bottom: {count: 4, diameter: 20 mm}, sides: {count: 2, diameter: 20 mm}}
  beam3: {type: rc-rectangle, width: 0.35, depth: 0.5, cover: 35 mm, concrete: cover3, core: core3, steel: rebar3, layers: 8,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 3, diameter: 20 mm}}
  column4: {type: rc-rectangle, width: 0.4, depth: 0.4, cover: 35 mm, concrete: cover4, core: core4, steel: rebar4, layers: 8,
    top: {count: 4, diameter: 20 mm}, bottom: {count: 4, diameter: 20 mm}, sides: {count: 2, diameter: 20 mm}}
  beam4: {type: rc-rectangle, width: 0.35, depth: 0.5, cover: 35 mm, concrete: cover4, core: core4, steel: rebar4, layers: 8,
    top: {count: 3, diameter: 22 mm}, bottom: {count: 3, diameter: 20 mm}}
structure:
  frame:
    bays: [5, 5, 5]
    storeys: [3.2, 3.2, 3.2, 3.2]
    columns: {sectionByStorey: [column1, column2, column3, column4], points: 4}
    beams: {sectionByStorey: [beam1, beam2, beam3, beam4], points: 4}
    beamLoads: [q1, q2, q3, q4]
  massFromGravity: true
motions:
  artificial:
    sabettaPugliese: {magnitude: 6.5, distance: 20 km, site: deep}
    sa: {period: 0.58, range: [0.2, 1.5], value: Sa}
analyses:
  quake: {type: time-history, motions: {x: artificial}, damping: {ratio: 0.05}}
tasks:
  frame: {method: performance, of: quake, rate: 0.0039}
