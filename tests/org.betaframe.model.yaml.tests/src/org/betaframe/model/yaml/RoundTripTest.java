package org.betaframe.model.yaml;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Study;
import org.betaframe.model.Task;
import org.betaframe.model.Variable;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Seeded random models and edits. The generator follows the metamodel, so it covers new classes by itself. */
class RoundTripTest {
    private static final List<String> TEXTS = List.of(
            "1",
            "-2.5e3",
            "0.4*fc",
            "500 mm",
            "min(a, b)",
            "no",
            "null",
            "~",
            "010",
            "a: b",
            "a #b",
            "- x",
            "---",
            "[x",
            "*y",
            "&z",
            "it's",
            "\"q\"",
            "back\\slash",
            "two\nlines",
            "tab\tbed",
            "框架",
            "é😀",
            "",
            "%",
            "x[0] > 1",
            "? a",
            "\u0085x\u2028y");

    private final Random random = new Random(12);
    private int names;

    @Test
    void anyModelIsReadBackAsItWasWritten() throws IOException {
        for (int trial = 0; trial < 150; trial++) {
            StudyResource resource = new StudyResource(URI.createURI("new.yaml"));
            Study study = (Study) anyObject(ModelPackage.Literals.STUDY, 0);
            resource.getContents().add(study);
            assertReadsBack(study, Studies.save(resource));
            anyEdit(study);
            assertReadsBack(study, Studies.save(resource));
        }
    }

    @Test
    void anyEditsKeepTheModelTheCommentsAndTheOrderOfKeys() throws IOException {
        for (int trial = 0; trial < 400; trial++) {
            StudyResource resource = Studies.load(Studies.SAMPLE);
            Study study = resource.study().orElseThrow();
            Variable first = study.getVariables().get(0);
            Task last = study.getTasks().get(1);
            for (int round = 0; round < 4; round++) {
                anyEdit(study);
                String saved = Studies.save(resource);
                assertReadsBack(study, saved);
                assertTrue(saved.startsWith("# heading\n") && saved.endsWith("# the end\n"), saved);
                assertTrue(first.eResource() == null || saved.matches("(?s).*}   # on a\n.*"), saved);
                assertTrue(last.eResource() == null || saved.contains("}  # on second\n"), saved);
                assertTrue(
                        !saved.contains("# on the title")
                                || saved.indexOf("# on the title") < saved.indexOf("\nbetaframe:"),
                        saved);
            }
        }
    }

    private static void assertReadsBack(Study study, String saved) throws IOException {
        assertTrue(EcoreUtil.equals(study, Studies.load(saved).study().orElseThrow()), saved);
    }

    private void anyEdit(Study study) {
        List<EObject> objects = new ArrayList<>(List.of(study));
        study.eAllContents().forEachRemaining(objects::add);
        EObject object = any(objects);
        EStructuralFeature feature = any(object.eClass().getEAllStructuralFeatures());
        if (object.eGet(feature) instanceof EList<?> list && !list.isEmpty() && random.nextBoolean()) {
            if (list.size() > 1 && random.nextBoolean()) {
                list.remove(random.nextInt(list.size()));
            } else {
                list.move(random.nextInt(list.size()), random.nextInt(list.size()));
            }
        } else if (!feature.isRequired() && feature != ModelPackage.Literals.NAMED__NAME && random.nextInt(4) == 0) {
            object.eUnset(feature);
        } else {
            fill(object, feature, 2);
        }
    }

    private EObject anyObject(EClass declared, int depth) {
        EClass type = any(declared.getEPackage().getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(candidate -> !candidate.isAbstract() && declared.isSuperTypeOf(candidate))
                .toList());
        EObject object = EcoreUtil.create(type);
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            boolean needed = feature.isRequired() || feature == ModelPackage.Literals.NAMED__NAME;
            for (int count = needed || depth < 6 && random.nextBoolean() ? 1 + random.nextInt(3) : 0;
                    count > 0;
                    count--) {
                fill(object, feature, depth);
            }
        }
        return object;
    }

    private void fill(EObject object, EStructuralFeature feature, int depth) {
        Object value;
        if (feature instanceof EReference reference) {
            value = anyObject(reference.getEReferenceType(), depth + 1);
        } else if (feature.getEType() instanceof EEnum choices) {
            value = any(choices.getELiterals()).getInstance();
        } else if (feature == ModelPackage.Literals.STUDY__BETAFRAME) {
            value = "1";
        } else {
            value = any(TEXTS).strip() + (feature == ModelPackage.Literals.NAMED__NAME ? "_" + names++ : "");
        }
        if (object.eGet(feature) instanceof List<?> list) {
            List<Object> longer = new ArrayList<>(list);
            longer.add(random.nextInt(list.size() + 1), value);
            object.eSet(feature, longer);
        } else {
            object.eSet(feature, value);
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
