package org.betaframe.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.expression.Expression;
import org.betaframe.model.Caution;
import org.betaframe.model.Constant;
import org.betaframe.model.Fit;
import org.betaframe.model.Infill;
import org.betaframe.model.Load;
import org.betaframe.model.Member;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.model.NodalForces;
import org.betaframe.model.NodalMass;
import org.betaframe.model.Node;
import org.betaframe.model.NodePair;
import org.betaframe.model.ScalarSetting;
import org.betaframe.model.Setting;
import org.betaframe.model.SettingValue;
import org.betaframe.model.Support;
import org.betaframe.model.Task;
import org.betaframe.model.Variable;
import org.betaframe.study.methods.Methods;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Gives a part another name, wherever the study refers to it. */
public final class Renaming {

    /** The responses whose entries are named after the parts of the structure. */
    private static final Map<String, String> RESPONSES_OF = Map.of(
            "members",
            "plasticRotation|failureRatio|moment[YZ]?|shear|axial",
            "nodes",
            "displacement|reaction",
            "springs",
            "plasticRotation|springForce|springDeformation",
            "dampers",
            "damperForce|damperStroke",
            "infills",
            "infillForce|infillColumnShear|failureRatio");

    private static final Set<String> SHARING_NAMES = Set.of("constants", "variables");

    private final String from;
    private final String to;
    private final String list;
    private final Methods methods;

    private Renaming(PartAddress part, String to, Methods methods) {
        from = part.name();
        list = part.parent().name();
        this.to = to;
        this.methods = methods;
    }

    public static Edit of(StudySnapshot snapshot, PartAddress part, String name, Methods methods) {
        Renaming renaming = new Renaming(part, name.strip(), methods);
        Edit edit = new Edit("Rename " + part.name(), study -> renaming.apply((Named) part.make(study), snapshot));
        boolean isSelectable = part.keys().size() == 2 || part.keys().get(0).equals("structure");
        return isSelectable ? edit.selecting(part.parent().child(renaming.to)) : edit;
    }

    /** Whether a reference to an entry of this list means the part. A variable may take over a constant of its name. */
    private boolean isOwn(String other) {
        return other.equals(list) || SHARING_NAMES.contains(other) && SHARING_NAMES.contains(list);
    }

    private boolean isSymbol() {
        return Set.of("constants", "variables", "actions", "fit", "analyses").contains(list);
    }

    private void apply(Named part, StudySnapshot snapshot) {
        List<String> taken = new ArrayList<>(
                part instanceof Member || part instanceof NodePair || part instanceof Infill
                        ? StudyParts.elements(snapshot)
                        : part instanceof Node
                                ? StudyParts.names(snapshot, list)
                                : StudyParts.names(part.eContainer(), part.eContainingFeature()));
        if (isSymbol()) {
            taken.addAll(StudyParts.symbols(snapshot.study()));
        }
        if (to.isEmpty() || taken.contains(to)) {
            throw new RefusedEditException(
                    to.isEmpty() ? "A name cannot be empty." : "The name '" + to + "' is taken.");
        }
        if (isSymbol() && !Expression.isIdentifier(to)) {
            throw new RefusedEditException(
                    "An expression cannot use the name '" + to + "'. Take letters, digits and _, with no digit first.");
        }
        part.setName(to);
        // A fitted variable is known to its own task alone.
        for (EObject other :
                StudyParts.within(part instanceof Fit ? part.eContainer() : EcoreUtil.getRootContainer(part))) {
            if (other instanceof Task task) {
                follow(task);
            } else if (!(other instanceof Setting || other instanceof SettingValue)) {
                follow(other);
            }
        }
    }

    private void follow(EObject other) {
        for (EAttribute attribute : other.eClass().getEAllAttributes()) {
            boolean refers = attribute == ModelPackage.Literals.NAMED__NAME
                    ? isOwn(namedAfter(other))
                    : Glossary.of(attribute).refersTo().filter(this::isOwn).isPresent()
                            || list.equals("actions") && attribute == ModelPackage.Literals.LATERAL_ANALYSIS__PATTERN;
            if (refers || isSymbol() && AttributeText.isFormula(attribute)) {
                AttributeText.set(
                        other,
                        attribute,
                        AttributeText.texts(other, attribute).stream()
                                .map(refers ? this::inName : this::inExpression)
                                .toList());
            }
        }
    }

    /** The list whose entry a part such as a support, a mass or a load takes its name from. */
    private static String namedAfter(EObject part) {
        if (part instanceof Constant || part instanceof Variable || part instanceof Caution) {
            return "constants";
        }
        if (part.eContainingFeature() == ModelPackage.Literals.GRAVITY__MEMBERS) {
            return "members";
        }
        return part instanceof Load
                        || part instanceof Support
                        || part instanceof NodalMass
                        || part instanceof NodalForces
                ? "nodes"
                : "";
    }

    private void follow(Task task) {
        TaskKeys keys = TaskKeys.of(task, methods);
        task.getOptions().forEach(setting -> keys.find(setting.getName()).ifPresent(key -> follow(setting, key)));
    }

    private void follow(Setting setting, TaskKeys.Key key) {
        for (EObject inner : StudyParts.within(setting.getValue())) {
            if (inner instanceof ScalarSetting scalar && scalar.getText() != null) {
                Optional<String> named = key.listNamed(keyAbove(scalar), false);
                if (named.filter(this::isOwn).isPresent()) {
                    scalar.setText(inName(scalar.getText()));
                } else if (named.isEmpty() && key.holdsExpressions()) {
                    scalar.setText(inExpression(scalar.getText()));
                }
            } else if (inner instanceof Setting entry
                    && key.listNamed(keyAbove(entry), true).filter(this::isOwn).isPresent()) {
                entry.setName(inName(entry.getName()));
            }
        }
    }

    /** The nearest key under which a part of an option's value stands. */
    private static String keyAbove(EObject inner) {
        return inner.eContainer() instanceof Setting holder ? holder.getName() : keyAbove(inner.eContainer());
    }

    private String inName(String text) {
        return text.equals(from) ? to : text;
    }

    /**
     * Renames within an expression. A unit or a function may have the same letters as the name, so each replacement is
     * kept only if the parsed expression then uses the old name once less.
     */
    private String inExpression(String text) {
        if (RESPONSES_OF.containsKey(list)) {
            return text.replaceAll(
                    "(\\.(?:" + RESPONSES_OF.get(list) + ")\\.)" + Pattern.quote(from) + "(?![\\p{L}\\p{N}_])",
                    "$1" + Matcher.quoteReplacement(to));
        }
        String result = text;
        for (int at = text.lastIndexOf(from); isSymbol() && at >= 0; at = text.lastIndexOf(from, at - 1)) {
            String changed = result.substring(0, at) + to + result.substring(at + from.length());
            if (uses(changed, from) == uses(result, from) - 1 && uses(changed, to) == uses(result, to) + 1) {
                result = changed;
            }
        }
        return result;
    }

    private long uses(String text, String name) {
        boolean hasValues = list.equals("actions") || list.equals("analyses");
        return FormulaText.names(text).stream()
                .filter(used -> hasValues ? used.startsWith(name + ".") : used.equals(name))
                .count();
    }
}
