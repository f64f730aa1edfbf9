package org.betaframe.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.edit.Address;
import org.betaframe.edit.Snapshot;
import org.betaframe.edit.form.Field;
import org.betaframe.edit.form.Forms;
import org.betaframe.edit.form.Row;
import org.betaframe.model.yaml.Problem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Shows the form of some parts. While the form keeps its shape the controls stay, and with them the cursor. */
public final class FormView {
    private final Session session;
    private final Scroller scroller;
    private final List<Consumer<Row>> updates = new ArrayList<>();
    private List<Object> shape = List.of();
    private Consumer<List<Problem>> complain = problems -> {};

    public FormView(Composite parent, Session session) {
        this.session = session;
        scroller = new Scroller(parent, 3);
        // So that a hint clings to its own field.
        ((GridLayout) scroller.body().getLayout()).verticalSpacing = 1;
    }

    public Control control() {
        return scroller.control();
    }

    /** Returns whether the parts have a form. */
    public boolean show(List<Address> parts) {
        Snapshot snapshot = session.snapshot();
        List<Row> rows = snapshot.isReadable() && !parts.isEmpty()
                ? new Forms(snapshot, session.methods()).ofAll(parts)
                : List.of();
        List<Object> wanted = Stream.concat(Stream.of(parts), rows.stream().map(FormView::shape))
                .toList();
        if (!wanted.equals(shape)) {
            // A selection can change without taking the focus, and what was typed must not be lost.
            session.enterDrafts();
            shape = wanted;
            build(rows);
        }
        IntStream.range(0, rows.size()).forEach(index -> updates.get(index).accept(rows.get(index)));
        List<Problem> atFields = rows.stream()
                .flatMap(
                        row -> row instanceof Field field ? session.problemsOf(field.place()).stream() : Stream.empty())
                .toList();
        complain.accept(parts.stream()
                .map(part -> part.equals(Address.STUDY) ? part.child("units") : part)
                .flatMap(part -> session.problemsOf(part).stream())
                .filter(problem -> !atFields.contains(problem))
                .toList());
        scroller.reflow();
        return !rows.isEmpty();
    }

    private static Object shape(Row row) {
        if (row instanceof Field field) {
            return List.of(
                    field.place(),
                    field.caption().label(),
                    field.input().style(),
                    field.input().choices().isEmpty());
        }
        if (row instanceof Row.Heading heading) {
            return List.of(heading.text(), heading.removal().isPresent());
        }
        return row instanceof Row.Offer offer ? offer.text() : Row.Note.class;
    }

    private void build(List<Row> rows) {
        scroller.empty();
        updates.clear();
        Label problems = Widgets.paragraph(scroller.body(), "", Widgets.ERROR);
        complain = found -> {
            problems.setText(Widgets.literal(
                    found.stream().limit(5).map(Problem::message).collect(Collectors.joining("\n"))));
            problems.setForeground(found.stream().anyMatch(Problem::isError) ? Widgets.ERROR : Widgets.WARNING);
            Widgets.show(problems, !found.isEmpty());
        };
        rows.forEach(row -> updates.add(create(scroller.body(), row)));
    }

    private Consumer<Row> create(Composite body, Row row) {
        if (row instanceof Field field) {
            FieldView view = new FieldView(body, session, field, scroller::reflow);
            scroller.fit(view::fit);
            return now -> view.show((Field) now);
        }
        if (row instanceof Row.Note) {
            Label note = Widgets.paragraph(body, "", Widgets.QUIET);
            ((GridData) note.getLayoutData()).verticalIndent = 4;
            return now -> note.setText(Widgets.literal(((Row.Note) now).text()));
        }
        AtomicReference<Row> latest = new AtomicReference<>(row);
        if (row instanceof Row.Heading heading) {
            Composite line = Widgets.row(Widgets.grid(body, 2, 0));
            ((GridData) line.getLayoutData()).verticalIndent = 14;
            Widgets.heading(line, heading.text());
            heading.removal()
                    .ifPresent(unused -> Widgets.link(
                            line,
                            "Remove",
                            () -> ((Row.Heading) latest.get()).removal().ifPresent(session::propose)));
            Widgets.row(new Label(line, SWT.SEPARATOR | SWT.HORIZONTAL));
        } else {
            Link link = Widgets.row(Widgets.link(
                    body, ((Row.Offer) row).text(), () -> session.propose(((Row.Offer) latest.get()).proposal())));
            ((GridData) link.getLayoutData()).verticalIndent = 10;
        }
        return latest::set;
    }
}
