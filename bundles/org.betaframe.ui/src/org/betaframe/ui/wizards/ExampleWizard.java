package org.betaframe.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.text.SourceText;
import org.betaframe.ui.forms.Widgets;
import org.betaframe.ui.workspace.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Copies one of the examples that come with the product into the workspace, with the records that they read. */
public final class ExampleWizard extends StudyWizard {
    public static final String ID = "org.betaframe.ui.example";

    private static final String FOLDER = "/examples/";
    private static final String PROJECT = "Examples";
    private static final String FIRST = "rc-frame.yaml";

    private final Bundle bundle = FrameworkUtil.getBundle(ExampleWizard.class);

    public ExampleWizard() {
        super(
                "Example Study",
                "The example is copied into the project " + PROJECT + ". A copy that is there already stays as it is.");
    }

    /** The bundle's files that match a pattern, by their paths from the folder of examples. */
    private Map<String, URL> files(String folder, String pattern, boolean deep) {
        Map<String, URL> files = new TreeMap<>();
        Collections.list(bundle.findEntries(FOLDER + folder, pattern, deep)).stream()
                .filter(entry -> !entry.getPath().endsWith("/"))
                .forEach(entry -> files.put(entry.getPath().substring(FOLDER.length()), entry));
        return files;
    }

    private static String text(URL file) {
        try (InputStream stream = file.openStream()) {
            return SourceText.decode(stream.readAllBytes()).text();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    @Override
    Making create(Composite body, WizardPage page) {
        Table list = new Table(body, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(840, 320)
                .applyTo(list);
        new TableColumn(list, SWT.NONE).setWidth(590);
        new TableColumn(list, SWT.NONE).setWidth(230);
        Label about = Widgets.paragraph(body, "", Widgets.QUIET);
        ((GridData) about.getLayoutData()).heightHint = 70;
        files("", "*.yaml", false).forEach((name, file) -> {
            String text = text(file);
            TableItem item = new TableItem(list, SWT.NONE, name.equals(FIRST) ? 0 : list.getItemCount());
            item.setText(new String[] {
                Objects.toString(new StudySnapshot(Path.of(name), text).study().getTitle(), name), name
            });
            item.setData(text.lines()
                    .takeWhile(line -> line.startsWith("#"))
                    .map(line -> line.substring(1).strip())
                    .collect(Collectors.joining(" ")));
        });
        Runnable describe = () -> about.setText(Widgets.literal(
                list.getItem(Math.max(0, list.getSelectionIndex())).getData().toString()));
        list.select(0);
        describe.run();
        list.addListener(SWT.Selection, event -> describe.run());
        return () -> copy(list.getItem(Math.max(0, list.getSelectionIndex())).getText(1));
    }

    private IFile copy(String study) throws CoreException, IOException {
        IProject project = WorkspaceFiles.project(PROJECT);
        String text = text(bundle.getEntry(FOLDER + study));
        for (Map.Entry<String, URL> file : files("", "*", true).entrySet()) {
            if (file.getKey().equals(study) || !file.getKey().endsWith(".yaml") && text.contains(file.getKey())) {
                try (InputStream content = file.getValue().openStream()) {
                    write(project.getFile(file.getKey()), content);
                }
            }
        }
        return project.getFile(study);
    }
}
