package org.betaframe.opensees;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.api.result.Digits;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Space;
import org.betaframe.fe.spring.Connection;
import org.betaframe.fe.spring.Connector;
import org.betaframe.fe.spring.DamperElement;
import org.betaframe.fe.spring.StrutElement;
import org.betaframe.structural.FramePlan;

/** Writes the springs, the dampers and the struts of infill panels. Each has the tag that follows from its number in the frame. */
record ConnectorScript(TclWriter tcl, FramePlan structure, Frame frame, SectionScript materials) {
    void write() {
        for (int element = frame.members().size(); element < frame.topology().elementCount(); element++) {
            write(element, (Connector) frame.otherElement(element));
        }
        if (!structure.damperNames().isEmpty()) {
            // Newton's method cycles where a nonlinear damper comes to rest.
            tcl.line("set ::algorithm KrylovNewton");
        }
    }

    private void write(int element, Connector connector) {
        connector
                .<Runnable>match(
                        spring -> () -> link(
                                element,
                                spring,
                                spring.laws().values().stream()
                                        .mapToDouble(materials::tag)
                                        .toArray(),
                                true),
                        damper ->
                                () -> link(element, damper, new double[] {materials.tag(damper, words(damper))}, false),
                        strut -> () -> truss(element, strut))
                .run();
    }

    /** A truss that is added to a loaded frame starts without strain, so its command is kept until gravity has been applied. */
    private void truss(int element, StrutElement strut) {
        tcl.line(
                "lappend ::struts {element truss",
                element + 1,
                frame.topology().startNode(element) + 1,
                frame.topology().endNode(element) + 1,
                1,
                materials.tag(strut.lawOfTruss(frame.length(element))),
                "}",
                ";" + TclWriter.comment(structure.elementName(element)));
        tcl.omissions.add(
                "an infill panel puts no shear into its columns, and the modes have the wrong stiffness of its unstrained struts");
    }

    private void link(int element, Connector connector, double[] tags, boolean isDamped) {
        Connection connection = connector.connection();
        boolean hasLength = connection.arm(frame, element).getNorm() > 0;
        Optional<Connection.Link> link = connection
                .link()
                .filter(given -> hasLength || given.momentShares().isPresent());
        List<Vector3D> axes = connection.axes(frame, element);
        if (link.isPresent() && frame.space() == Space.PLANE && axes.get(2).getZ() < 0) {
            tcl.omissions.add(
                    "OpenSees takes no yAxis for a link in a plane, so the senses of its uy and rz are reversed");
        }
        tcl.line(
                link.isPresent() ? "element twoNodeLink" : "element zeroLength",
                element + 1,
                frame.topology().startNode(element) + 1,
                frame.topology().endNode(element) + 1,
                "-mat",
                tags,
                "-dir",
                connector.freedoms().stream()
                        .mapToDouble(freedom -> frame.space().freedoms().indexOf(freedom) + 1)
                        .toArray(),
                // The damping gives each element its own factors. OpenSees would pass over this option behind -orient.
                isDamped ? link.isPresent() ? "-doRayleigh" : "-doRayleigh 1" : "",
                "-orient",
                axes.get(0).toArray(),
                axes.get(1).toArray(),
                link.map(this::options).orElse(""),
                ";" + TclWriter.comment(structure.elementName(element)));
    }

    private static MaterialCommand.Words words(DamperElement damper) {
        return Double.isFinite(damper.stiffness())
                ? new MaterialCommand.Words(
                        "ViscousDamper", new double[] {damper.stiffness(), damper.coefficient(), damper.exponent()})
                : new MaterialCommand.Words("Viscous", new double[] {damper.coefficient(), damper.exponent()});
    }

    /** In space, OpenSees takes first the shares of the moment about y, which is that of a sway along z. */
    private String options(Connection.Link link) {
        boolean isPlane = frame.space() == Space.PLANE;
        return "-shearDist " + pick(link.shearDistance(), isPlane ? new int[] {0} : new int[] {0, 1})
                + link.momentShares()
                        .map(shares -> " -pDelta " + pick(shares, isPlane ? new int[] {0, 1} : new int[] {2, 3, 0, 1}))
                        .orElse("");
    }

    private static String pick(double[] values, int[] places) {
        return Arrays.stream(places)
                .mapToObj(place -> Digits.exact(values[place]))
                .collect(Collectors.joining(" "));
    }
}
