package org.betaframe.structural.findings;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.Remark;

/** The words for each {@link Remark}. */
public final class RemarkText {
    /** A warning names at most this many places. */
    public static final int MOST_PLACES = 3;

    private RemarkText() {}

    /**
     * The end of a sentence that starts by naming the analysis.
     *
     * @param alike remarks of one kind at different places, from the largest down
     */
    public static String of(List<Remark> alike, FramePlan structure) {
        Remark remark = alike.get(0);
        return switch (remark.cause()) {
            case SNAPPED ->
                "the frame snapped from one equilibrium to another, which a real frame does dynamically; the curve beyond that point is less certain.";
            case MIXED_SIGNS ->
                "the lateral loads had mixed signs. The base shear is their sum, so it understates what the storeys carry and holds for that very pattern alone.";
            case SHEAR_STILL_RISING ->
                "the base shear was still rising at the target displacement, so peakBaseShear is the resistance at that displacement and not a limit load.";
            case PEAK_BETWEEN_STEPS ->
                "the peak base shear fell between two steps and is more than 0.5% too low; take more steps.";
            case SHEAR_REVERSED -> FailureText.SHEAR_REVERSED;
            case LOAD_STILL_RISING ->
                "the load factor was still rising at the target displacement. That displacement is then what defines collapse; only the bars of rc members break, and they may need a longer push.";
            case BUCKLED -> FailureText.BUCKLED;
            case ENDED_EARLY -> FailureText.ENDED_EARLY;
            case COLLAPSED_BELOW_LEVEL -> FailureText.belowLevel(remark);
            case FAILED_BELOW_LEVEL -> FailureText.belowLevel(remark) + " A solver counts that as a failure.";
            case TOO_LITTLE_MASS ->
                "the modes had less than 90% of the mass, so the responses are too low; raise 'modes'.";
            case CLOSE_PERIODS ->
                "two modes had periods within 15% of each other, for which srss does not hold; use cqc.";
            case COLLAPSED_IN_TIME -> FailureText.COLLAPSED_IN_TIME;
            case STILL_SHAKING ->
                "the ground was still shaking at the end, so residualDrift is rough; a 'duration' beyond the record's lets the frame settle.";
            case MOTION_CUT_SHORT ->
                "'duration' ended the analysis while the motion was still strong, so the responses may be too low; leave it out.";
            case BOWING ->
                "p-delta leaves out the bowing of slender members between their ends, which here makes a sway or a moment over 5% too small, or hides a buckle; give them geometry: second-order. Cut an rc or a steel member into several instead.";
            case STRENGTH_LOST -> FailureText.STRENGTH_LOST;
            case DAMPING_FORCES ->
                "damping on the initial stiffness resisted a yielding member or spring with up to " + remark.number()
                        + "% of its own strength, so the deformations may be too low; leave springs out of the groups, or take 'modal' damping or 'tangent: committed'.";
            case JOINT_SHEAR ->
                "beam-column joints would have failed in shear, which the model does not follow, so the frame is weaker than it seems. The largest demand/capacity ratios were "
                        + worst(alike, structure.nodeNames())
                        + ". Enlarge those columns. Hoops in a joint strengthen it, and count if 'structure' has 'jointHoops: true' and they lie at most half the column's depth apart.";
            case HINGE_AXIAL_FORCE ->
                "the axial force in steel members rose far above the one that their hinges were derived for, so they are too strong, by a factor of up to "
                        + worst(alike, structure.memberNames())
                        + "; override their axialCompression, or give them the element force.";
            case AXIAL_STRENGTH ->
                "steel members would have buckled or yielded under their axial force, which their hinges do not follow. The largest demand/capacity ratios were "
                        + worst(alike, structure.memberNames())
                        + "; give their unbracedLength, or the element force with geometry: second-order.";
            case WEAK_AXIS ->
                "steel members yielded while bent about their weak axis, where their hinges neither deteriorate nor lose strength to the other moment. The largest shares of the weak plastic moment were "
                        + worst(alike, structure.memberNames()) + "; check the answer with the element force.";
            case SHEAR_AND_TORSION ->
                "steel members would have yielded in shear or torsion, which their hinges do not follow. The largest demand/capacity ratios were "
                        + worst(alike, structure.memberNames()) + "; give their sections a law Vy or T.";
            case SPAN_MOMENT ->
                "steel members would have formed a hinge between their middle and an end, where they have none. The largest moments over the capping moment were "
                        + worst(alike, structure.memberNames()) + "; cut them where their moment is largest.";
            case TRUSS_BUCKLES ->
                "a truss was compressed beyond Euler's load for its section (a solid round bar, if it gives no second moment), where a real bar buckles; make it a member with released ends and geometry: second-order.";
            case COLLAPSED_UNDER_GRAVITY -> FailureText.COLLAPSED_UNDER_GRAVITY;
            case COLLAPSED_UNDER_LOAD -> FailureText.COLLAPSED_UNDER_LOAD;
            case FELL_IN_TIME -> FailureText.FELL_IN_TIME;
            case MEMBER_FAILED -> FailureText.MEMBER_FAILED;
            case NEVER_FELL -> FailureText.NEVER_FELL;
            case NOT_FALLEN -> FailureText.NOT_FALLEN;
            case PEAK_UNCERTAIN -> FailureText.PEAK_UNCERTAIN;
            case SECTION_SNAPPED -> "a section snapped from one equilibrium to another; what follows is less certain.";
        };
    }

    private static String worst(List<Remark> alike, List<String> names) {
        return alike.stream()
                .limit(MOST_PLACES)
                .map(remark ->
                        String.format(Locale.ROOT, "%.2f at %s", remark.number() / 100.0, names.get(remark.place())))
                .collect(Collectors.joining(", "));
    }
}
