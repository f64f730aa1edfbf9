package org.betaframe.ui.diagram;

import java.util.List;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.model.yaml.Problem;
import org.betaframe.study.preview.FrameSketch;
import org.betaframe.ui.forms.Widgets;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Color;

/** The edit part of a support, a load, a mass, a spring, a damper or an infill panel. */
class SymbolEditPart extends AbstractGraphicalEditPart {
    final DrawingSheet sheet;
    final PartAddress part;
    final SymbolFigure symbol = new SymbolFigure();

    SymbolEditPart(DrawingSheet sheet, PartAddress part) {
        this.sheet = sheet;
        this.part = part;
        setModel(part);
    }

    @Override
    protected IFigure createFigure() {
        return symbol;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new PartSelectionPolicy(sheet, symbol::highlight));
    }

    @Override
    public DragTracker getDragTracker(@Nullable Request request) {
        return new SelectEditPartTracker(this);
    }

    @Override
    protected void refreshVisuals() {
        FramePartKind kind = FramePartKind.of(part).orElseThrow();
        List<Problem> problems = sheet.problems(part);
        Color ink =
                switch (kind) {
                    case NODE_LOAD, MEMBER_LOAD -> StructuralSymbols.LOAD;
                    case MASS -> StructuralSymbols.MASS;
                    case SPRING, DAMPER -> ConnectorSymbols.INK;
                    case INFILL -> StructuralSymbols.MASONRY;
                    case NODE, MEMBER, SUPPORT -> Widgets.INK;
                };
        symbol.redraw(
                SymbolFigure.colourOf(problems, ink),
                () -> symbol.setToolTip(SymbolFigure.tooltip(draw(kind), problems)));
    }

    /** Draws the part, and returns its description for a tooltip. */
    String draw(FramePartKind kind) {
        StructuralSymbols symbols = new StructuralSymbols(sheet, symbol);
        return switch (kind) {
            case SUPPORT -> {
                symbols.support(sheet.joint(part.name()));
                yield "Support of " + part.name() + ": "
                        + String.join(", ", sheet.joint(part.name()).held());
            }
            case MASS -> {
                symbols.mass(sheet.joint(part.name()));
                yield "Mass at " + part.name() + ": " + symbols.masses(sheet.joint(part.name()));
            }
            case NODE_LOAD -> {
                symbols.nodeLoad(sheet.joint(part.name()));
                yield "Gravity load at " + part.name();
            }
            case MEMBER_LOAD -> {
                symbols.memberLoad(sheet.member(part.name()));
                yield "Gravity load on " + part.name();
            }
            case SPRING -> {
                new ConnectorSymbols(sheet, symbol).spring(sheet.connector(part));
                yield "Spring " + describe(sheet.connector(part));
            }
            case DAMPER -> {
                new ConnectorSymbols(sheet, symbol).damper(sheet.connector(part));
                yield "Damper " + describe(sheet.connector(part));
            }
            case INFILL -> {
                symbols.infill(sheet.shown().infill(part.name()).orElseThrow());
                yield "Infill panel " + part.name();
            }
            case NODE, MEMBER -> throw new IllegalStateException(part + " is drawn by an edit part of its own");
        };
    }

    private static String describe(FrameSketch.Connector connector) {
        return connector.name() + " from " + connector.start().name() + " to "
                + connector.end().name() + ", in " + String.join(", ", connector.freedoms());
    }
}
