package org.betaframe.fe.internal.solver;

import java.util.Optional;
import org.betaframe.fe.Gauge;
import org.betaframe.fe.internal.equations.Profile;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.member.Members;
import org.eclipse.jdt.annotation.Nullable;

/** The linear equations of one iteration, which turn a residual into a change of the displacements. It keeps its last factorisation. */
final class Corrector {
    final ProfileMatrix matrix;
    private final Members members;
    private final Gauge control;

    /** As stiff as the control freedom is at first. */
    private final double controlSpring;

    /** The displacements under the loads that an unknown factor scales. */
    private final double[] patternResponse;

    /** That of the last factorisation, if it may serve again. */
    private @Nullable Drive factorisedFor;

    private double factorisedRate;

    Corrector(Members members, Profile profile, Gauge control, ProfileMatrix unloaded) {
        this.members = members;
        this.control = control;
        matrix = new ProfileMatrix(profile);
        controlSpring = control.equation() < matrix.size() ? unloaded.diagonal(control.equation()) : 0;
        patternResponse = new double[matrix.size() + 1];
    }

    /** Whether the last factorisation is of this kind of step, and in time of one this long. */
    boolean suits(Drive drive, Optional<Inertia> inertia) {
        return factorisedFor == drive
                && (inertia.isEmpty() || Math.abs(inertia.get().rate() - factorisedRate) < 1e-6 * factorisedRate);
    }

    void forget() {
        factorisedFor = null;
    }

    /** Of the members as they were last linearised. Returns false if the matrix is singular. */
    boolean factorise(Drive drive, Optional<Inertia> inertia) {
        members.assemble(matrix);
        if (inertia.isPresent()) {
            inertia.get().addStiffness(matrix);
            factorisedRate = inertia.get().rate();
        }
        if (drive.prescribesDisplacement()) {
            // A spring on the control freedom, with its known force added back, changes nothing but keeps the matrix
            // regular at the peak and on a plateau.
            matrix.addSpring(control, controlSpring);
        }
        factorisedFor = matrix.factorise() ? drive : null;
        return factorisedFor != null;
    }

    /** After a factorisation for a prescribed displacement. */
    void setPattern(double[] loads) {
        System.arraycopy(loads, 0, patternResponse, 0, loads.length);
        matrix.solve(patternResponse);
    }

    /** Overwrites the residual with the change of the displacements, and returns that of the pattern's factor. */
    double solve(Drive drive, double controlGap, double[] change) {
        if (!drive.prescribesDisplacement()) {
            matrix.solve(change);
            return 0;
        }
        control.push(change, controlSpring * controlGap);
        matrix.solve(change);
        double loadChange = (controlGap - control.read(change)) / control.read(patternResponse);
        for (int row = 0; row < change.length; row++) {
            change[row] += loadChange * patternResponse[row];
        }
        return loadChange;
    }

    /** Leaves the members' stiffness factorised. */
    boolean isStable(boolean holdsControl) {
        forget();
        members.assemble(matrix);
        matrix.addSpring(control, holdsControl ? controlSpring : 0);
        return matrix.factorise() && matrix.isPositiveDefinite();
    }
}
