package org.betaframe.study.internal.plausibility;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.model.Material;
import org.betaframe.model.Study;
import org.betaframe.model.TrussSection;
import org.betaframe.model.WrappedMaterial;
import org.betaframe.study.internal.scope.Fields;
import org.eclipse.emf.ecore.EObject;

/**
 * Finds the materials whose numbers are those of a real substance: masonry, and those of fibres and trusses, with what they wrap. A spring, a part
 * of a parallel or series material and a truss with an area of 1 can have any stiffness and strength.
 */
final class RealMaterials {
    private static final List<String> KEYS = List.of("material", "concrete", "core", "steel");

    private RealMaterials() {}

    /** In the order of a study that has no errors. */
    static List<Material> of(Study study, Inspection inspection) {
        Map<String, String> wrapped = new HashMap<>();
        for (Material material : study.getMaterials()) {
            if (material instanceof WrappedMaterial wrapper) {
                wrapped.put(wrapper.getName(), wrapper.getMaterial());
            }
        }
        Set<String> names = study.getSections().stream()
                .filter(section -> !(section instanceof TrussSection truss && hasUnitArea(truss, inspection)))
                .flatMap(section -> Stream.<EObject>concat(Stream.of(section), section.eContents().stream()))
                .flatMap(RealMaterials::namedBy)
                .flatMap(name -> Stream.iterate(name, Objects::nonNull, wrapped::get))
                .collect(Collectors.toSet());
        return study.getMaterials().stream()
                .filter(material -> material instanceof MasonryMaterial || names.contains(material.getName()))
                .toList();
    }

    private static boolean hasUnitArea(TrussSection truss, Inspection inspection) {
        return inspection
                .read(truss, "area", Dimension.AREA)
                .filter(area -> area.number() == 1)
                .isPresent();
    }

    private static Stream<String> namedBy(EObject part) {
        return KEYS.stream().filter(key -> Fields.has(part, key)).map(key ->
                (String) part.eGet(part.eClass().getEStructuralFeature(key)));
    }
}
