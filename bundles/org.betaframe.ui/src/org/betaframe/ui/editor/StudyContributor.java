package org.betaframe.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;

/** Gives the Edit menu the text editor's actions on the Source page, and its undo and redo on every page. */
public final class StudyContributor extends MultiPageEditorActionBarContributor {
    private Optional<StudyEditor> editor = Optional.empty();

    @Override
    public void setActiveEditor(@Nullable IEditorPart part) {
        editor = part instanceof StudyEditor study ? Optional.of(study) : Optional.empty();
        super.setActiveEditor(part);
    }

    /** On the other pages these keys are left to the control that has the focus. */
    @Override
    public void setActivePage(@Nullable IEditorPart page) {
        Stream.of(
                        ActionFactory.CUT,
                        ActionFactory.COPY,
                        ActionFactory.PASTE,
                        ActionFactory.DELETE,
                        ActionFactory.SELECT_ALL,
                        ActionFactory.FIND)
                .map(ActionFactory::getId)
                .forEach(id -> getActionBars()
                        .setGlobalActionHandler(id, page instanceof ITextEditor source ? source.getAction(id) : null));
        editor.ifPresent(study -> study.offerHistory(getActionBars()));
    }
}
