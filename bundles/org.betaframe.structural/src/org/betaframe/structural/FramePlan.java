package org.betaframe.structural;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.Topology;
import org.betaframe.members.masonry.InfillPanel;

/**
 * The structure, with the names that the solver does not know.
 *
 * @param connectorFreedoms those that each spring and then each damper resists
 * @param masses for each node and freedom
 * @param rcMembers by their names, in the frame's order, like the steel ones
 * @param infills the models of the intact frame's panels at the means, by their names
 */
public record FramePlan(
        List<String> nodeNames,
        List<String> memberNames,
        List<String> springNames,
        List<String> damperNames,
        List<String> infillNames,
        List<List<Freedom>> connectorFreedoms,
        Parametric<Frame> frame,
        Parametric<double[][]> masses,
        Topology topology,
        Map<String, RcModel> rcMembers,
        Map<String, SteelModel> steelMembers,
        Map<String, InfillPanel> infills) {
    /** The names of the members and then of the springs, which are the elements that can yield. */
    public List<String> yieldingNames() {
        return Stream.concat(memberNames.stream(), springNames.stream()).toList();
    }

    /** The number in the frame of the first of an infill panel's two struts. The struts follow all other elements. */
    public int firstStrut(int infill) {
        return memberNames.size() + springNames.size() + damperNames.size() + 2 * infill;
    }

    /** The name of a member, a spring, a damper or a strut's panel, by its number in the frame. */
    public String elementName(int element) {
        if (element >= firstStrut(0)) {
            return infillNames.get((element - firstStrut(0)) / 2);
        }
        int spring = element - memberNames.size();
        if (spring < 0) {
            return memberNames.get(element);
        }
        return spring < springNames.size() ? springNames.get(spring) : damperNames.get(spring - springNames.size());
    }

    /** The model of an rc or a steel member. */
    public Optional<DrawnMember> drawnMember(String name) {
        return Optional.<DrawnMember>ofNullable(rcMembers.get(name))
                .or(() -> Optional.ofNullable(steelMembers.get(name)));
    }

    public boolean isSpring(int element) {
        return element >= memberNames.size() && element < memberNames.size() + springNames.size();
    }

    /** The part of some values by element that belongs to {@link #yieldingNames}. */
    public double[] ofYielding(double[] byElement) {
        return Arrays.copyOf(byElement, memberNames.size() + springNames.size());
    }

    public boolean isSupported(int node) {
        return topology.space().freedoms().stream().anyMatch(freedom -> topology.isHeld(node, freedom));
    }

    /** Why an analysis of this structure stopped, with a mechanism's node under its own name. */
    public String explain(NoEquilibriumException stopped) {
        return stopped.reason(nodeNames::get);
    }
}
