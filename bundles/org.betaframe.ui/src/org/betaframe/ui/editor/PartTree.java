package org.betaframe.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.edit.AttributeText;
import org.betaframe.edit.Glossary;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.model.Correlation;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.yaml.Problem;
import org.betaframe.model.yaml.YamlNotation;
import org.betaframe.ui.forms.EditingSession;
import org.betaframe.ui.forms.Icon;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;

/** Some of a study's lists with their entries, each marked if it has a problem. */
final class PartTree {
    private final EditingSession session;
    private final TreeViewer viewer;
    private final Map<PartAddress, List<PartAddress>> entries = new LinkedHashMap<>();
    private List<Object> shown = List.of();
    private boolean isUpdating;

    /** @param chosen is told of what the user selects */
    PartTree(Composite parent, EditingSession session, int style, Consumer<List<PartAddress>> chosen) {
        this.session = session;
        viewer = new TreeViewer(parent, style);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(@Nullable Object input) {
                return entries.keySet().toArray();
            }

            @Override
            public Object[] getChildren(@Nullable Object list) {
                return entries.getOrDefault(list, List.of()).toArray();
            }

            @Override
            public @Nullable Object getParent(@Nullable Object part) {
                return part instanceof PartAddress entry
                                && !entries.containsKey(entry)
                                && !entry.keys().isEmpty()
                        ? entry.parent()
                        : null;
            }

            @Override
            public boolean hasChildren(@Nullable Object list) {
                return getChildren(list).length > 0;
            }
        });
        viewer.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            @NonNullByDefault({})
            public void update(ViewerCell cell) {
                label(cell, (PartAddress) cell.getElement());
            }
        });
        viewer.setInput(entries);
        viewer.addSelectionChangedListener(event -> {
            if (!isUpdating) {
                chosen.accept(Stream.of(event.getStructuredSelection().toArray())
                        .map(PartAddress.class::cast)
                        .toList());
            }
        });
    }

    Control control() {
        return viewer.getControl();
    }

    /** The addresses of the study's lists, in the model's order. */
    static List<PartAddress> lists() {
        return ModelPackage.Literals.STUDY.getEAllContainments().stream()
                .filter(EReference::isMany)
                .map(list -> PartAddress.STUDY.child(list.getName()))
                .toList();
    }

    static EReference feature(PartAddress list) {
        return (EReference)
                ModelPackage.Literals.STUDY.getEStructuralFeature(list.keys().get(0));
    }

    static List<PartAddress> entries(StudySnapshot snapshot, PartAddress list) {
        if (list.keys().isEmpty() || !snapshot.isReadable()) {
            return List.of();
        }
        return FramePartKind.of(list.child(""))
                .map(kind -> kind.in(snapshot.frame()))
                .orElseGet(() -> YamlNotation.list(snapshot.study(), feature(list)).stream()
                        .map(entry -> PartAddress.of((EObject) entry))
                        .distinct()
                        .toList());
    }

    void show(List<PartAddress> lists, List<PartAddress> selection, boolean expanded) {
        isUpdating = true;
        try {
            entries.clear();
            lists.forEach(list -> entries.put(list, entries(session.snapshot(), list)));
            List<Object> state = List.of(lists, session.snapshot(), session.problemsOf(PartAddress.STUDY));
            if (!state.equals(shown)) {
                shown = state;
                viewer.refresh();
                if (expanded) {
                    viewer.expandAll();
                }
            }
            if (!Set.of(viewer.getStructuredSelection().toArray()).equals(Set.copyOf(selection))) {
                viewer.setSelection(new StructuredSelection(selection), true);
            }
        } finally {
            isUpdating = false;
        }
    }

    private void label(ViewerCell cell, PartAddress part) {
        boolean isList = entries.containsKey(part);
        StyledString text = new StyledString(isList ? title(part) : "");
        if (!isList && session.snapshot().isReadable()) {
            Optional<EObject> found = part.find(session.snapshot().study());
            text.append(
                    found.orElse(null) instanceof Correlation correlation
                            ? String.join(", ", correlation.getAmong())
                            : part.name());
            found.map(PartTree::summary)
                    .ifPresent(summary -> text.append("  " + summary, StyledString.QUALIFIER_STYLER));
        }
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
        List<Problem> problems = session.problemsOf(part.keys().isEmpty() ? part.child("units") : part);
        cell.setImage(
                problems.isEmpty()
                        ? null
                        : Icon.shared(
                                problems.stream().anyMatch(Problem::isError)
                                        ? ISharedImages.IMG_OBJS_ERROR_TSK
                                        : ISharedImages.IMG_OBJS_WARN_TSK));
    }

    private static String title(PartAddress list) {
        if (list.keys().isEmpty()) {
            return "Title and units";
        }
        return FramePartKind.of(list.child(""))
                .map(kind -> switch (kind) {
                    case NODE_LOAD -> "Nodal loads";
                    case MEMBER_LOAD -> "Line loads";
                    case NODE, MEMBER, SPRING, DAMPER, INFILL, SUPPORT, MASS -> Glossary.spelt(list.name());
                })
                .orElseGet(() -> Glossary.of(feature(list)).label());
    }

    /** A part's type, or else the one value that tells most. */
    private static String summary(EObject part) {
        return YamlNotation.typeKeyword(part.eClass())
                .orElseGet(() -> part.eClass().getEAllAttributes().stream()
                        .filter(attribute ->
                                attribute.getName().matches("method|distribution|value|rho|file|section|restraints"))
                        .flatMap(attribute -> AttributeText.texts(part, attribute).stream())
                        .collect(Collectors.joining(", ")));
    }
}
