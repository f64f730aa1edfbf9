package org.betaframe.ui;

import static org.betaframe.ui.Mouse.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Digits;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.report.ResultFolder;
import org.betaframe.report.SavedResults;
import org.betaframe.ui.editor.StudyEditor;
import org.betaframe.ui.forms.Widgets;
import org.betaframe.ui.results.ResultsEditor;
import org.betaframe.ui.wizards.NewStudyWizard;
import org.betaframe.ui.workspace.WorkspaceFiles;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a new study through GEF's tools to the digits of the command line. */
class FramePageTest extends Workbench {
    private static StudyEditor create(String kind) {
        openWizard(new NewStudyWizard());
        Screen.choose(Screen.after("Kind", Combo.class), kind);
        Screen.press("Finish");
        return editor(StudyEditor.class);
    }

    private static void zoom(String tooltip) {
        Screen.tool(
                Screen.control(
                        ToolBar.class,
                        tooltip,
                        bar -> Stream.of(bar.getItems()).anyMatch(item -> tooltip.equals(item.getToolTipText()))),
                tooltip);
    }

    private static void editInShortForm(StudyEditor editor, Mouse mouse) {
        assertOneStep(
                editor,
                "storeys: [4, 3.5]",
                () -> mouse.take("Select").drag(at(-1, 12.4), at(13, 10)).delete());
        assertOneStep(
                editor,
                "bays: [6, 5]",
                () -> mouse.drag(at(14.5, 9), at(11, -1)).drag(at(12, 4), at(11.1, 4)));
        assertOneStep(editor, "storeys: [4.5, 3]", () -> {
            mouse.click(at(3, 2)).drag(at(6, 4), at(6, 4.6));
            Screen.press("Move the Whole Grid Line");
        });
        assertOneStep(editor, "P1: [13.5, 4.5]", () -> mouse.take("Node").click(at(13.6, 4.4)));
        assertOneStep(editor, "P2: [13.5, 0]", () -> mouse.click(at(13.4, 0.1)));
        assertOneStep(
                editor,
                "beam1: {section: beam, element: rc, nodes: [N1_2, P1]}",
                () -> mouse.take("Member").click(at(11, 4.5)).click(at(13.5, 4.5)));
        assertOneStep(
                editor,
                "column1: {section: column, element: rc, geometry: p-delta, nodes: [P2, P1]}",
                () -> mouse.drag(at(13.5, 0), at(13.5, 4.5)));
        for (String support : List.of("Fixed", "Roller", "Pinned")) {
            assertOneStep(
                    editor,
                    "P2: " + support.toLowerCase(Locale.ROOT),
                    () -> mouse.take(support).click(at(13.5, 0)));
        }
        assertOneStep(editor, "P1: {ux: 1}", () -> mouse.take("Mass").click(at(13.5, 4.5)));
        assertOneStep(editor, "beam1: 10", () -> mouse.take("Line load").click(at(12.25, 4.5)));
        assertOneStep(editor, "P1: 10", () -> mouse.take("Nodal load").click(at(13.5, 4.5)));
        assertOneStep(editor, "P1: 40 kN", () -> Screen.enter("Downward load (kN)", "40 kN"));
        assertOneStep(
                editor,
                "P1: [14, 4.5]",
                () -> mouse.take("Select")
                        .click(at(13.5, 4.5))
                        .drag(at(13.5, 0), at(13.5, 0), SWT.MOD1)
                        .drag(at(13.5, 4.5), at(14, 4.5)));
        assertSays(editor, "P2: [14, 0]");
        assertOneStep(
                editor,
                "nodes: [N2_2, P1]",
                () -> mouse.click(at(3, 2)).click(at(12.5, 4.5)).drag(at(11.1, 4.5), at(11, 7.5)));
        assertSays(editor, "  frame:");
    }

    @Test
    void aFrameIsDrawnUndoneSavedReopenedAndRunToTheHeadlessDigits(@TempDir Path out)
            throws IOException, InterruptedException {
        StudyEditor editor = create("Regular plane frame");
        String first = snapshot(editor).text();
        Mouse mouse = new Mouse(editor);
        zoom("Zoom out");
        zoom("Zoom out");
        editInShortForm(editor, mouse);

        String regular = snapshot(editor).text();
        mouse.click(at(3, 2)).click(at(6, 6)).delete();
        Screen.press("Cancel");
        assertEquals(regular, snapshot(editor).text());
        assertOneStep(editor, "N2_1: [6, 7.5]", () -> {
            mouse.delete();
            Screen.press("Expand and Delete");
        });
        assertEquals(
                Optional.empty(),
                Screen.ask(() -> editor.session().snapshot().frame().member("C2_1")));
        String last = snapshot(editor).text();
        assertSays(editor, "# the seismic base shear");

        int steps = 0;
        for (; Screen.ask(editor::isDirty); steps++) {
            assertTrue(steps < 50);
            history(editor, ActionFactory.UNDO);
        }
        assertEquals(first, snapshot(editor).text());
        IntStream.range(0, steps).forEach(step -> history(editor, ActionFactory.REDO));
        Path file = snapshot(editor).file();
        Screen.ask(
                () -> Screen.page().saveEditor(editor, false) && Screen.page().closeEditor(editor, false));
        assertEquals(last, Files.readString(file));

        assertEquals(last, snapshot(open(file, StudyEditor.class)).text());
        Screen.press("Run");
        editor(ResultsEditor.class);
        Path headless = runHeadless(file, out);
        UnaryOperator<String> untimed = json -> json.replaceAll("\"seconds\": [-.\\dE]+", "");
        assertEquals(
                untimed.apply(Files.readString(headless)),
                untimed.apply(Files.readString(ResultFolder.resultsBeside(file))));
        Screen.awaitWords(Digits.index(SavedResults.read(headless)
                .result()
                .tasks()
                .get(2)
                .findings()
                .number("beta")
                .orElseThrow()));
    }

    @Test
    void aBoxSelectsTheMembersBetweenItsNodesAndTheyTakeOneValue() {
        StudyEditor editor = example("steel-portal.yaml");
        zoom("Zoom out");
        Mouse mouse = new Mouse(editor).drag(at(-30, 100), at(320, 180));
        assertTrue(
                mouse.selection()
                        .containsAll(List.of("structure.members.girder", "structure.nodes.B", "structure.nodes.C")),
                mouse.selection().toString());
        assertFalse(mouse.selection().contains("structure.members.left"));
        assertOneStep(editor, "nodes: {B: 90, C: 90}", () -> Screen.enter("Downward load (kip)", "90"));
        assertOneStep(editor, "B: [0, 16 ft], C: [24 ft, 16 ft]", () -> mouse.drag(at(0, 168), at(0, 190)));
    }

    @Test
    void zoomingScalesTheFrameAndFittingUndoesIt() {
        StudyEditor editor = create("Regular plane frame");
        Callable<Integer> width =
                () -> editor.framePage().pixel(at(12, 0)).x - editor.framePage().pixel(at(0, 0)).x;
        int fitted = Screen.ask(width);
        zoom("Zoom in");
        assertEquals(1.25 * fitted, Screen.ask(width), 2);
        zoom("Fit the frame");
        assertEquals(fitted, Screen.ask(width));
    }

    @Test
    void aBuildingIsEditedByPlanAndByElevation() {
        StudyEditor editor = create("Regular building");
        Mouse mouse = new Mouse(editor);
        String before = snapshot(editor).text();
        mouse.take("Node").click(at(3, 2, 2));
        assertEquals(before, snapshot(editor).text());
        Combo views = Screen.control(
                Combo.class, "the views", combo -> combo.getText().equals("Axonometric"));
        Screen.choose(views, "Plan at z = 4 m");
        assertOneStep(editor, "P1: [3, 2, 4]", () -> mouse.take("Node").click(at(3.1, 2.1, 4)));
        assertOneStep(editor, "nodes: [N1_0_0, P1]", () -> mouse.take("Member").drag(at(0, 0, 4), at(3, 2, 4)));
        assertOneStep(editor, "baysY: [4]", () -> {
            mouse.take("Select").drag(at(12, 5, 4), at(12, 4, 4));
            Screen.press("Move the Whole Grid Line");
        });
        Screen.choose(views, "Elevation at x = 6 m");
        assertOneStep(editor, "P2: [6, 2, 9]", () -> mouse.take("Node").click(at(6, 2.1, 9.1)));
        Screen.choose(views, "Axonometric");
        assertOneStep(editor, "nodes: [N3_0_0, P2]", () -> mouse.take("Member").drag(at(0, 0, 11), at(6, 2, 9)));
    }

    @Test
    void aProblemMarksItsFigureAndItsMarkerLeadsThere() throws CoreException {
        StudyEditor editor = create("Formulas only");
        turnTo("Frame");
        new Mouse(editor)
                .take("Node")
                .click(at(2, 2))
                .click(at(2, 5))
                .click(at(8, 5))
                .take("Member")
                .drag(at(2, 2), at(2, 5));
        PartAddress member = FramePartKind.MEMBER.named("column1");
        assertEquals(List.of(), Screen.ask(() -> editor.session().problemsOf(FramePartKind.NODE.named("P1"))));
        new Mouse(editor).take("Select").click(at(5, 1));
        assertEquals(
                Widgets.ERROR,
                Screen.ask(() -> ((GraphicalEditPart) editor.framePage()
                                .viewer()
                                .getEditPartRegistry()
                                .get(member))
                        .getFigure()
                        .getForegroundColor()));
        IMarker marker = Stream.of(WorkspaceFiles.file(snapshot(editor).file()).findMarkers(IMarker.PROBLEM, true, 0))
                .filter(found -> found.getAttribute(IMarker.MESSAGE, "").contains("needs a 'section'"))
                .findFirst()
                .orElseThrow();
        turnTo("Variables");
        Screen.ask(() -> IDE.openEditor(Screen.page(), marker));
        Screen.awaitWords("Properties of column1");
        assertEquals(List.of(member.toString()), new Mouse(editor).selection());
    }
}
