package org.betaframe.opensees;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.Digits;
import org.betaframe.fe.BendingFactors;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.HingeIntegration;
import org.betaframe.fe.Integration;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.Quadrature;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;

/**
 * The words of the element that stands for a member's clear length, or for a piece of it.
 *
 * @param transformation the tag of the member's {@code geomTransf}
 */
record BeamCommand(TclWriter tcl, SectionScript sections, FrameMember member, double length, int transformation) {
    /** OpenSees' rules are tabulated up to this many points. */
    private static final int MOST_POINTS = 10;

    /** @param head the element's tag and those of its nodes */
    Object[] words(String head) {
        Formulation formulation = member.formulation();
        if (formulation.factors().isPresent()) {
            ElasticProperties section = member.section().initialStiffness();
            BendingFactors factors = formulation.factors().get();
            return new Object[] {
                "element ModElasticBeam2d",
                head,
                new double[] {
                    section.entry(0, 0), 1, section.bending(), factors.start(), factors.end(), factors.coupling()
                },
                transformation
            };
        }
        if (member.isElastic() && member.section() instanceof ElasticProperties section) {
            return elastic(head, section, 1, transformation);
        }
        return switch (formulation.kind()) {
            case ELASTIC -> new Object[] {"element forceBeamColumn", head, 3, tag(member.section()), transformation};
            case FORCE_BASED, STEEL -> integrated("element forceBeamColumn", head, Quadrature.LOBATTO);
            case DISPLACEMENT_BASED -> integrated("element dispBeamColumn", head, Quadrature.LEGENDRE);
            case RC -> throw new IllegalStateException("an rc member is written as its RcEquivalent");
            case TRUSS -> truss(head);
        };
    }

    /** With both moduli equal to the factor, the section's properties are its stiffnesses. */
    static Object[] elastic(String head, ElasticProperties section, double factor, int transformation) {
        return new Object[] {
            "element elasticBeamColumn",
            head,
            section.entry(0, 0),
            factor,
            section.order() == 2 ? "" : new double[] {factor, section.torsion(), section.entry(2, 2)},
            section.bending(),
            transformation
        };
    }

    private int tag(CrossSection section) {
        if (member.formulation().kind() == Formulation.Kind.STEEL) {
            tcl.omissions.add(SteelEquivalent.OMISSION);
            return sections.tag(SteelEquivalent.of(section), Formulation.Kind.FORCE_BASED);
        }
        return sections.tag(section, member.formulation().kind());
    }

    /** @param usual the rule that the element has unless it is told another */
    private Object[] integrated(String type, String head, Quadrature usual) {
        Integration integration = member.formulation().integration();
        if (integration instanceof Integration.Distributed spread && spread.quadrature() == usual) {
            if (spread.size() > MOST_POINTS) {
                tcl.omissions.add(
                        "members with more than " + MOST_POINTS + " integration points get " + MOST_POINTS
                                + ", the most that OpenSees has, so answers differ after yield and most where a section softens");
            }
            return new Object[] {type, head, Math.min(spread.size(), MOST_POINTS), tag(member.section()), transformation
            };
        }
        Optional<String> named = integration.match(this::named, this::named, stations -> Optional.empty());
        return new Object[] {type, head, transformation, "\"" + named.orElseGet(this::pointByPoint) + "\""};
    }

    private Optional<String> named(Integration.Distributed spread) {
        String name =
                switch (spread.quadrature()) {
                    case LOBATTO -> "Lobatto";
                    case LEGENDRE -> "Legendre";
                    case RADAU -> "Radau";
                    case NEWTON_COTES -> "NewtonCotes";
                    case TRAPEZOIDAL -> "Trapezoidal";
                };
        return Optional.of(name + " " + tag(member.section()) + " " + spread.size())
                .filter(words -> spread.size() <= MOST_POINTS);
    }

    private Optional<String> named(HingeIntegration hinges) {
        Optional<String> name =
                switch (hinges.rule()) {
                    case RADAU -> Optional.of("HingeRadau");
                    case RADAU_TWO -> Optional.of("HingeRadauTwo");
                    case MIDPOINT -> Optional.of("HingeMidpoint");
                    case ENDPOINT -> Optional.empty();
                };
        return name.map(rule -> rule + " " + tag(hinges.start()) + " " + Digits.exact(hinges.startLength()) + " "
                + tag(hinges.end()) + " " + Digits.exact(hinges.endLength()) + " " + tag(member.section()));
    }

    private String pointByPoint() {
        IntegrationRule rule = member.formulation().integration().rule(length);
        return "UserDefined " + rule.size() + " "
                + Stream.concat(
                                member.sections().map(section -> Integer.toString(tag(section))),
                                Stream.of(rule.positions(), rule.weights())
                                        .flatMapToDouble(Arrays::stream)
                                        .mapToObj(Digits::exact))
                        .collect(Collectors.joining(" "));
    }

    private Object[] truss(String head) {
        if (member.kinematics().hasPDelta()) {
            tcl.omissions.add(
                    "a truss with P-Delta is written as a corotational one, so answers differ at large rotations");
        }
        String type = member.kinematics() == Kinematics.LINEAR ? "element truss" : "element corotTruss";
        BiFunction<Double, MaterialLaw, Object[]> bar =
                (area, law) -> new Object[] {type, head, area, sections.tag(law), "-doRayleigh 1"};
        return member.section()
                .match(
                        elastic -> bar.apply(1.0, new LinearElastic(elastic.entry(0, 0))),
                        layout -> new Object[] {
                            type + "Section",
                            head,
                            sections.fibres(
                                    layout, false, layout.initialStiffness().torsion()),
                            "-doRayleigh 1"
                        },
                        laws -> bar.apply(1.0, laws.laws().get(0)),
                        uniaxial -> bar.apply(uniaxial.area(), uniaxial.law()));
    }
}
