package org.betaframe.study.internal.scope;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.expression.Evaluator;
import org.betaframe.members.ErrorFactor;
import org.betaframe.members.ModelError;
import org.betaframe.model.Element;
import org.betaframe.model.Flag;
import org.betaframe.model.MemberSettings;
import org.betaframe.model.ModelErrorSettings;
import org.betaframe.model.ModelFactory;
import org.betaframe.model.Named;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Structure;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The random variables that carry the model's own error. The logarithm of a part's factor is the sum of a variable that all
 * parts share and, if they are not fully correlated, one of its own. Their names have dots, so no study can declare one.
 *
 * <p>Which variables there are follows from the study's text alone, so that all points of a sweep have the same slots.
 */
public final class ErrorVariables {
    public static final String CORRELATION = "correlation";

    /** The settings as they are written; none is set if the study has none. */
    public final ModelErrorSettings settings;

    /** The names of the members or panels to which each factor applies. A factor that applies to none has no entry. */
    public final Map<ErrorFactor, List<String>> parts = new EnumMap<>(ErrorFactor.class);

    public ErrorVariables(@Nullable Structure structure) {
        ModelErrorSettings given = structure == null ? null : structure.getModelError();
        settings = given == null ? ModelFactory.eINSTANCE.createModelErrorSettings() : given;
        if (structure != null) {
            List<String> members = rcMembers(structure);
            for (ErrorFactor factor : ErrorFactor.values()) {
                parts.put(
                        factor,
                        switch (factor) {
                            case STRENGTH, SHEAR_STRENGTH, STIFFNESS, CAPACITY -> members;
                            case INFILL_STRENGTH -> infills(structure);
                        });
            }
            parts.values().removeIf(List::isEmpty);
        }
    }

    public boolean isSwitchedOff() {
        return settings.isSetEnabled() && settings.getEnabled() == Flag.NO;
    }

    /** The variable that all parts share, unless there is none. */
    public Optional<String> shared(ErrorFactor factor) {
        return Optional.of(name(factor))
                .filter(name -> scatters(factor) && !isAlways(CORRELATION, ErrorFactor.CORRELATION, 0));
    }

    /** A part's own variable, unless there is none. */
    public Optional<String> own(ErrorFactor factor, String part) {
        return Optional.of(name(factor) + "." + part)
                .filter(name -> scatters(factor) && !isAlways(CORRELATION, ErrorFactor.CORRELATION, 1));
    }

    /** The variables of the parts' own, for one factor that applies. */
    public Stream<String> own(ErrorFactor factor) {
        return parts.getOrDefault(factor, List.of()).stream().flatMap(part -> own(factor, part).stream());
    }

    /** All variables, in the order of their slots. */
    public List<String> names() {
        return parts.keySet().stream()
                .flatMap(factor -> Stream.concat(shared(factor).stream(), own(factor)))
                .toList();
    }

    /** A part's factor, which is exactly 1 at the means. The fields then depend on its variables. */
    public Evaluator factor(ErrorFactor factor, String part, Fields fields) {
        int[] terms = Stream.concat(shared(factor).stream(), own(factor, part).stream())
                .mapToInt(fields.symbols.variableNames::indexOf)
                .toArray();
        Arrays.stream(terms).forEach(fields.variables::set);
        return slots ->
                Math.exp(Arrays.stream(terms).mapToDouble(slot -> slots[slot]).sum());
    }

    /** The factors of an rc member. The fields then depend on their variables. */
    public Function<double[], ModelError> ofMember(String member, Fields fields) {
        Evaluator strength = factor(ErrorFactor.STRENGTH, member, fields);
        Evaluator shearStrength = factor(ErrorFactor.SHEAR_STRENGTH, member, fields);
        Evaluator stiffness = factor(ErrorFactor.STIFFNESS, member, fields);
        Evaluator capacity = factor(ErrorFactor.CAPACITY, member, fields);
        return slots ->
                new ModelError(strength.at(slots), shearStrength.at(slots), stiffness.at(slots), capacity.at(slots));
    }

    private static String name(ErrorFactor factor) {
        return "modelError." + factor.key();
    }

    private boolean scatters(ErrorFactor factor) {
        return parts.containsKey(factor) && !isSwitchedOff() && !isAlways(factor.key(), factor.dispersion(), 0);
    }

    /** Whether a setting is this plain number, which no constant can change. */
    private boolean isAlways(String key, double unlessGiven, int value) {
        return settings.eGet(settings.eClass().getEStructuralFeature(key)) instanceof String text
                ? text.matches(value + "(\\.0*)?")
                : unlessGiven == value;
    }

    private static List<String> rcMembers(Structure structure) {
        RegularFrame frame = structure.getFrame();
        return Stream.concat(
                        frame == null ? Stream.<String>empty() : GridNames.members(frame, ErrorVariables::isRc),
                        structure.getMembers().stream()
                                .filter(ErrorVariables::isRc)
                                .map(Named::getName))
                .distinct()
                .toList();
    }

    private static List<String> infills(Structure structure) {
        RegularFrame frame = structure.getFrame();
        // The structure's compiler reports what is wrong with the list.
        Set<String> filled = frame == null
                ? Set.of()
                : FilledBay.of(frame, (group, key, message) -> {}).keySet();
        return Stream.concat(filled.stream(), structure.getInfills().stream().map(Named::getName))
                .distinct()
                .toList();
    }

    private static boolean isRc(MemberSettings member) {
        return member.getElement() == Element.RC;
    }
}
