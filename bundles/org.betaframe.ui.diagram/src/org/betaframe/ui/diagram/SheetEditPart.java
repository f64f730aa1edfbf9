package org.betaframe.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.edit.EditChoice;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.study.preview.FrameSketch;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The drawing as a whole. The model of each other part is its {@link PartAddress}, so parts outlive each reading of the text. */
final class SheetEditPart extends AbstractGraphicalEditPart {
    private final DrawingSheet sheet;
    private final AnnotationFigure annotations = new AnnotationFigure();
    private final JointMarksFigure marks = new JointMarksFigure();
    private final DragFeedbackFigure ghost = new DragFeedbackFigure();

    SheetEditPart(DrawingSheet sheet) {
        this.sheet = sheet;
        setModel(sheet);
    }

    static EditPartFactory factory(DrawingSheet sheet) {
        return (context, model) -> {
            PartAddress part = (PartAddress) model;
            return switch (FramePartKind.of(part).orElseThrow()) {
                case NODE -> new FrameNodeEditPart(sheet, part);
                case MEMBER -> new MemberEditPart(sheet, part);
                case SUPPORT, NODE_LOAD, MEMBER_LOAD, MASS, SPRING, DAMPER, INFILL -> new SymbolEditPart(sheet, part);
            };
        };
    }

    @Override
    protected IFigure createFigure() {
        return new GridLayer(sheet);
    }

    @Override
    public void activate() {
        super.activate();
        getLayer(LayerConstants.HANDLE_LAYER).add(marks);
        getLayer(LayerConstants.HANDLE_LAYER).add(annotations);
    }

    /** Nodes come last, so that they are picked first. Of those in one place, the first in the study lies on top. */
    @Override
    protected List<PartAddress> getModelChildren() {
        FrameSketch shown = sheet.shown();
        // The order must not depend on the zoom, since GEF takes seconds to reorder thousands of figures.
        Set<PartAddress> onTop = Set.copyOf(shown.joints().stream()
                .collect(Collectors.toMap(
                        FrameSketch.Joint::place,
                        joint -> FramePartKind.NODE.named(joint.name()),
                        (first, later) -> first))
                .values());
        // Gravity runs along the line of sight in a plan, and its arrows would hide a frame in projection.
        boolean showsLoads = !sheet.viewpoint.isAxonometric() && !sheet.viewpoint.isPlan();
        return Stream.of(
                        FramePartKind.INFILL,
                        FramePartKind.MEMBER_LOAD,
                        FramePartKind.NODE_LOAD,
                        FramePartKind.SUPPORT,
                        FramePartKind.MASS,
                        FramePartKind.SPRING,
                        FramePartKind.DAMPER,
                        FramePartKind.NODE)
                .filter(kind -> showsLoads || kind != FramePartKind.MEMBER_LOAD && kind != FramePartKind.NODE_LOAD)
                .flatMap(kind -> kind.in(shown).stream())
                .sorted(Comparator.comparing(onTop::contains))
                .map(this::known)
                .toList();
    }

    /** The very object that an edit part has as its model. GEF 3.2 takes a part whose model is only equal out, and puts it in again. */
    private PartAddress known(PartAddress address) {
        return getViewer().getEditPartRegistry().get(address) instanceof SymbolEditPart drawn ? drawn.part : address;
    }

    /** Refreshes every edit part from the sheet. */
    void update() {
        sheet.measure();
        // Members go first, since GEF leaves them behind when it removes a node.
        parts(getChildren())
                .filter(FrameNodeEditPart.class::isInstance)
                .forEach(node -> ((FrameNodeEditPart) node).refreshMembers());
        refresh();
        parts(getChildren()).forEach(EditPart::refresh);
        marks.update(sheet);
        annotations.update(sheet);
        getFigure().repaint();
    }

    static Stream<EditPart> parts(List<?> untyped) {
        return List.copyOf(untyped).stream().map(EditPart.class::cast);
    }

    @Override
    public DragTracker getDragTracker(@Nullable Request request) {
        return getRoot().getDragTracker(request);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new NewNodePolicy());
    }

    /** Puts nodes on the sheet. A point of the projection is no one point of the frame, so it takes none. */
    private final class NewNodePolicy extends AbstractEditPolicy {
        private Optional<double[]> place(Request request) {
            return PlacementTool.of(request)
                    .filter(placement -> placement == PlacementTool.NODE && !sheet.viewpoint.isAxonometric())
                    .map(placement -> {
                        Point pixel = ((CreateRequest) request).getLocation().getCopy();
                        getFigure().translateToRelative(pixel);
                        return sheet.snapped(sheet.seen(pixel));
                    });
        }

        @Override
        @NonNullByDefault({})
        public @Nullable EditPart getTargetEditPart(Request request) {
            return place(request).map(found -> getHost()).orElse(null);
        }

        @Override
        @NonNullByDefault({})
        public @Nullable Command getCommand(Request request) {
            return EditChoiceCommand.of(
                    sheet,
                    place(request)
                            .map(sheet.viewpoint::place)
                            .flatMap(sheet.edits()::addNode)
                            .map(EditChoice::of));
        }

        @Override
        @NonNullByDefault({})
        public void showTargetFeedback(Request request) {
            place(request).ifPresent(seen -> ghost.show(getHost(), sheet, List.of(seen), List.of()));
        }

        @Override
        public void eraseTargetFeedback(@Nullable Request request) {
            ghost.hide();
        }
    }
}
