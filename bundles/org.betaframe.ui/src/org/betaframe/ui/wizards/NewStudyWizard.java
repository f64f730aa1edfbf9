package org.betaframe.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.edit.NewStudy;
import org.betaframe.edit.RefusedEditException;
import org.betaframe.ui.forms.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes a study that runs as it stands: a regular frame, a building, or formulas alone. */
public final class NewStudyWizard extends StudyWizard {
    public static final String ID = "org.betaframe.ui.newStudy";

    public NewStudyWizard() {
        super("New Study", "The study comes with materials, sections, variables and tasks, which you can then change.");
    }

    @Override
    Making create(Composite body, WizardPage page) {
        return new Questions(
                body,
                page,
                selectedFolder()
                        .map(folder -> folder.getFullPath().makeRelative().toString())
                        .orElse("Studies"));
    }

    private enum Template {
        PLANE_FRAME("Regular plane frame"),
        BUILDING("Regular building"),
        FORMULAS("Formulas only");

        private final String label;

        Template(String label) {
            this.label = label;
        }
    }

    private static final class Questions implements Making {
        private final WizardPage page;
        private final Text folder;
        private final Text name;
        private final Text title;
        private final Combo kind;
        private final Combo material;
        private final Text bays;
        private final Text baysY;
        private final Text storeys;
        private final Text load;
        private final Text action;

        Questions(Composite body, WizardPage page, String place) {
            this.page = page;
            folder = Widgets.text(body, "Project or folder", place, this::check);
            IPath parent = IPath.fromOSString(place);
            name = Widgets.text(
                    body,
                    "File",
                    IntStream.iterate(1, number -> number + 1)
                            .mapToObj(number -> "study" + (number == 1 ? "" : number) + ".yaml")
                            .filter(free ->
                                    !ResourcesPlugin.getWorkspace().getRoot().exists(parent.append(free)))
                            .findFirst()
                            .orElseThrow(),
                    this::check);
            title = Widgets.text(body, "Title", "A new study", this::check);
            Widgets.row(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
            kind = choice(
                    body,
                    "Kind",
                    Stream.of(Template.values()).map(template -> template.label).toArray(String[]::new));
            material = choice(
                    body,
                    "Material",
                    Stream.of(NewStudy.Members.values())
                            .map(NewStudy.Members::label)
                            .toArray(String[]::new));
            bays = Widgets.text(body, "Bays (m)", "6, 6", this::check);
            baysY = Widgets.text(body, "Bays along y (m)", "5", this::check);
            storeys = Widgets.text(body, "Storey heights (m)", "4, 3.5, 3.5", this::check);
            load = Widgets.text(body, "Load on every beam (kN/m)", "25", this::check);
            action = Widgets.text(body, "Mean seismic base shear over weight", "0.25", this::check);
            check();
        }

        private Combo choice(Composite body, String label, String... choices) {
            Widgets.label(body, label);
            Combo combo = Widgets.wide(new Combo(body, SWT.READ_ONLY));
            combo.setItems(choices);
            combo.select(0);
            combo.addListener(SWT.Selection, event -> check());
            return combo;
        }

        private Template template() {
            return Template.values()[kind.getSelectionIndex()];
        }

        private void check() {
            Stream.of(material, bays, storeys, load, action)
                    .forEach(field -> field.setEnabled(template() != Template.FORMULAS));
            baysY.setEnabled(template() == Template.BUILDING);
            try {
                file();
                text();
                page.setErrorMessage(null);
            } catch (RefusedEditException refused) {
                page.setErrorMessage(refused.getMessage());
            }
            page.setPageComplete(page.getErrorMessage() == null);
        }

        private IFile file() {
            String given = name.getText().strip();
            IPath path = IPath.ROOT
                    .append(folder.getText().strip())
                    .append(given.matches("(?i).*\\.ya?ml") ? given : given + ".yaml");
            IStatus valid = ResourcesPlugin.getWorkspace().validatePath(path.toString(), IResource.FILE);
            if (given.isEmpty() || !valid.isOK()) {
                throw new RefusedEditException(
                        given.isEmpty() || folder.getText().isBlank()
                                ? "Name a project and a file."
                                : valid.getMessage());
            }
            IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
            if (file.exists()
                    || file.getLocation() != null && file.getLocation().toFile().exists()) {
                throw new RefusedEditException(path.makeRelative() + " exists already.");
            }
            return file;
        }

        private String text() {
            return switch (template()) {
                case PLANE_FRAME -> frame(List.of());
                case BUILDING -> frame(numbers(baysY, "Bays along y"));
                case FORMULAS -> NewStudy.ofFormulas(title.getText());
            };
        }

        private String frame(List<Double> baysAlongY) {
            return new NewStudy(
                            title.getText(),
                            NewStudy.Members.values()[material.getSelectionIndex()],
                            numbers(bays, "Bays"),
                            baysAlongY,
                            numbers(storeys, "Storey heights"),
                            number(load, "The load"),
                            number(action, "The base shear"))
                    .text();
        }

        private static List<Double> numbers(Text field, String label) {
            return NewStudy.positiveNumbers(field.getText())
                    .orElseThrow(() -> new RefusedEditException(
                            label + ": give positive numbers with a comma and a blank between them, as in 6, 2.4, 6."));
        }

        private static double number(Text field, String label) {
            return NewStudy.positiveNumbers(field.getText())
                    .filter(numbers -> numbers.size() == 1)
                    .orElseThrow(
                            () -> new RefusedEditException(label + " is one positive number, with a decimal point."))
                    .get(0);
        }

        @Override
        public IFile make() throws CoreException {
            IFile file = file();
            write(file, new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8)));
            return file;
        }
    }
}
