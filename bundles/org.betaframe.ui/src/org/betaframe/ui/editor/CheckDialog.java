package org.betaframe.ui.editor;

import org.betaframe.api.result.Findings;
import org.betaframe.ui.forms.FindingsView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows a valid study's mass, weight and periods, and what its tasks will cost. */
final class CheckDialog extends Dialog {
    private final Findings findings;

    CheckDialog(Shell parent, Findings findings) {
        super(parent);
        this.findings = findings;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Check");
        FindingsView view = new FindingsView(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 440).applyTo(view.control());
        view.show(() -> {
            view.title("The study is valid", "");
            view.all(findings);
        });
        return view.control();
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
