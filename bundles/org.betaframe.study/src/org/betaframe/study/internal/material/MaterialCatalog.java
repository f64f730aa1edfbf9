package org.betaframe.study.internal.material;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.members.concrete.ConcreteGrade;
import org.betaframe.members.concrete.RebarGrade;
import org.betaframe.members.masonry.MasonryGrade;
import org.betaframe.model.ConcreteMaterial;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.model.Material;
import org.betaframe.model.RebarMaterial;
import org.betaframe.model.Study;
import org.betaframe.structural.LawRole;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The study's materials, each as a function of the variables. A material is compiled once for each role in which it is
 * asked for, since the role gives its keys their units.
 */
public final class MaterialCatalog {
    /** The most laws in one material, counting each as often as it is named. Each point keeps a history for all of them. */
    private static final int MOST_LAWS = 100;

    private static final String TOO_MANY = "it is made of more than " + MOST_LAWS + " materials";

    private final Symbols symbols;
    private final Catalog<Material> materials;
    private final Map<String, Map<LawRole, Optional<Parametric<MaterialLaw>>>> laws = new HashMap<>();

    /** The materials that are being compiled, each of which names the next. */
    private final List<String> open = new ArrayList<>();

    public MaterialCatalog(Study study, Symbols symbols) {

        this.symbols = symbols;
        materials = new Catalog<>("material");
        study.getMaterials().forEach(material -> materials.put(material.getName(), Optional.of(material)));
    }

    /** A catalog of the same materials, of which none has been asked for. */
    private MaterialCatalog(MaterialCatalog other) {
        symbols = other.symbols;
        materials = other.materials;
    }

    /**
     * The law of the material that a key names. The part that {@code user} compiles then depends on the material's
     * variables, and is not sound if the name is unknown or the material has errors. The result must then not be called.
     */
    public Function<double[], MaterialLaw> use(Fields user, EObject owner, String key, LawRole role) {
        Optional<Parametric<MaterialLaw>> law =
                user.text(owner, key).flatMap(name -> use(user, owner, key, name, role));
        return slots -> law.orElseThrow().build(slots);
    }

    /** The same for one of the names under a key. Empty if the name is unknown or the material has errors. */
    public Optional<Parametric<MaterialLaw>> use(Fields user, EObject owner, String key, String name, LawRole role) {
        if (open.contains(name)) {
            user.error(
                    owner,
                    key,
                    "a material cannot be made of itself: "
                            + String.join(" names ", open.subList(open.indexOf(name), open.size())) + " names " + name);
            return Optional.empty();
        }
        if (open.size() >= MOST_LAWS) {
            user.error(materials.get(open.get(0)).orElseThrow(), TOO_MANY);
            return Optional.empty();
        }
        return user.use(user.find(materials, name, message -> user.error(owner, key, message))
                .flatMap(material -> law(material, role)));
    }

    /** Like {@link #use}, for a key that must name a material of the type {@code concrete}. */
    public Function<double[], ConcreteGrade> concrete(Fields user, EObject owner, String key) {
        return grade(user, owner, key, ConcreteMaterial.class, GradeCompiler::concrete);
    }

    /** Like {@link #use}, for a key that must name a material of the type {@code rebar}. */
    public Function<double[], RebarGrade> rebar(Fields user, EObject owner, String key) {
        return grade(user, owner, key, RebarMaterial.class, GradeCompiler::rebar);
    }

    /** Like {@link #use}, for a key that must name a material of the type {@code masonry}. */
    public Function<double[], MasonryGrade> masonry(Fields user, EObject owner, String key) {
        return grade(user, owner, key, MasonryMaterial.class, GradeCompiler::masonry);
    }

    /** Whether a name is that of a material of another class. */
    public boolean isOtherThan(Class<? extends Material> type, @Nullable String name) {
        return name != null
                && materials.get(name).filter(found -> !type.isInstance(found)).isPresent();
    }

    private <T> Function<double[], T> grade(
            Fields user,
            EObject owner,
            String key,
            Class<? extends Material> type,
            Function<GradeCompiler, Function<double[], T>> compiler) {
        Fields own = Fields.random(symbols);
        Optional<Parametric<T>> grade = user.present(user.text(owner, key)
                .filter(name ->
                        use(user, owner, key, name, LawRole.STRESS_STRAIN).isPresent())
                .flatMap(materials::get)
                .filter(type::isInstance)
                .flatMap(material -> own.finish(
                        material,
                        compiler.apply(new GradeCompiler(new MaterialFields(material, own, LawRole.STRESS_STRAIN))))));
        return slots -> grade.orElseThrow().build(slots);
    }

    /** Empty if the material has errors in this role. */
    public Optional<Parametric<MaterialLaw>> law(Material material, LawRole role) {
        Map<LawRole, Optional<Parametric<MaterialLaw>>> byRole =
                laws.computeIfAbsent(material.getName(), name -> new EnumMap<>(LawRole.class));
        if (!byRole.containsKey(role)) {
            byRole.put(role, compile(material, role));
        }
        return byRole.getOrDefault(role, Optional.empty());
    }

    /** The materials that have been asked for in a role, in the study's order. */
    public List<Material> servingAs(LawRole role) {
        return materials.values().stream()
                .filter(material -> roles(material).contains(role))
                .toList();
    }

    /** The first role in which a material has been asked for. For an unused one it is the first that fits its units best. */
    public LawRole roleOf(Material material) {
        return roles(material).stream().findFirst().orElseGet(() -> bestFit(material));
    }

    /** Reports the errors of the materials that nothing has asked for. It gives them no role. */
    public void checkUnused() {
        MaterialCatalog unused = new MaterialCatalog(this);
        materials.values().stream()
                .filter(material ->
                        roles(material).isEmpty() && unused.roles(material).isEmpty())
                .forEach(material -> unused.law(material, roleOf(material)));
    }

    private Optional<Parametric<MaterialLaw>> compile(Material material, LawRole role) {
        Fields fields = Fields.random(symbols);
        open.add(material.getName());
        Function<double[], MaterialLaw> builder =
                new MaterialCompiler(new MaterialFields(material, fields, role), this).dispatch(material);
        open.remove(open.size() - 1);
        Optional<Parametric<MaterialLaw>> law = fields.finish(material, builder);
        if (law.isPresent() && countLaws(law.get().build(symbols.means)) > MOST_LAWS) {
            fields.error(material, TOO_MANY);
            return Optional.empty();
        }
        return law;
    }

    private static int countLaws(MaterialLaw law) {
        return 1 + law.parts().stream().mapToInt(MaterialCatalog::countLaws).sum();
    }

    private LawRole bestFit(Material material) {
        LawRole best = LawRole.STRESS_STRAIN;
        int fewest = Integer.MAX_VALUE;
        for (LawRole role : LawRole.values()) {
            int errors = fewest == 0
                    ? 0
                    : symbols.diagnostics.countProblems(() -> new MaterialCatalog(this).law(material, role));
            if (errors < fewest) {
                best = role;
                fewest = errors;
            }
        }
        return best;
    }

    private Set<LawRole> roles(Material material) {
        return laws.getOrDefault(material.getName(), Map.of()).keySet();
    }
}
