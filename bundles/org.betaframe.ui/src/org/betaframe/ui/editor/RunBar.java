package org.betaframe.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.model.yaml.Problem;
import org.betaframe.ui.forms.Icon;
import org.betaframe.ui.forms.Widgets;
import org.betaframe.ui.run.RunJob;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;

/** The strip above the pages: the buttons that start and stop a run, its progress, and how sound the study is. */
final class RunBar {
    private static final int STEPS = 1000;

    private final Composite bar;
    private final Button run;
    private final Button options;
    private final Button stop;
    private final Link results;
    private final ProgressBar progress;
    private final CLabel state;
    private Optional<RunJob> running = Optional.empty();
    private List<Problem> problems = List.of();

    RunBar(Composite parent, StudyEditor editor) {
        bar = Widgets.wide(Widgets.grid(parent, 6, 4));
        run = Widgets.button(bar, SWT.PUSH, "Run", editor::run);
        run.setImage(Icon.RUN.image());
        run.setToolTipText("Saves the study and runs all of its tasks");
        options = Widgets.button(bar, SWT.PUSH, "Run With…", editor::runWithOptions);
        stop = Widgets.button(bar, SWT.PUSH, "Stop", () -> running.ifPresent(Job::cancel));
        progress = new ProgressBar(bar, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(progress);
        state = Widgets.wide(new CLabel(bar, SWT.NONE));
        results = Widgets.link(bar, "Last results", editor::openResults);
    }

    boolean isRunning() {
        return running.isPresent();
    }

    void show(List<Problem> found, boolean hasResults) {
        problems = found;
        Widgets.show(results, hasResults);
        update();
    }

    /** Follows a job from its start to its end. */
    void follow(RunJob job) {
        running = Optional.of(job);
        progress.setSelection(0);
        state.setText("Starting");
        job.onProgress((part, text) -> Widgets.later(bar, () -> {
            if (running.equals(Optional.of(job))) {
                progress.setSelection((int) (STEPS * part));
                state.setText(Widgets.literal(text));
            }
        }));
        job.addJobChangeListener(IJobChangeListener.onDone(event -> Widgets.later(bar, () -> {
            running = Optional.empty();
            update();
        })));
        update();
    }

    private void update() {
        Stream.of(run, options).forEach(button -> button.setEnabled(!isRunning()));
        Stream.of(stop, progress).forEach(control -> Widgets.show(control, isRunning()));
        Optional<Problem> worst = problems.stream()
                .filter(Problem::isError)
                .findFirst()
                .or(() -> problems.stream().findFirst());
        state.setImage(
                isRunning() || worst.isEmpty()
                        ? null
                        : Icon.shared(
                                worst.get().isError()
                                        ? ISharedImages.IMG_OBJS_ERROR_TSK
                                        : ISharedImages.IMG_OBJS_WARN_TSK));
        if (!isRunning()) {
            state.setText(Widgets.literal(worst.map(first ->
                            first.message() + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""))
                    .orElse("")));
        }
        bar.layout();
    }
}
