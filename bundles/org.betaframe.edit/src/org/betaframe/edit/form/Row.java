package org.betaframe.edit.form;

import java.util.Optional;
import org.betaframe.edit.Edit;
import org.betaframe.edit.Proposal;

/** A line of a form. */
public sealed interface Row permits Row.Heading, Row.Note, Row.Offer, Field {
    /** The start of a group, which may be removed as a whole. */
    record Heading(String text, Optional<Edit> removal) implements Row {}

    /** Text to read. */
    record Note(String text) implements Row {}

    /** Something to do. */
    record Offer(String text, Proposal proposal) implements Row {}
}
