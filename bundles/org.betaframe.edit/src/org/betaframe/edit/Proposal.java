package org.betaframe.edit;

import java.util.List;

/**
 * What a gesture may mean. The labels of the edits answer the question.
 *
 * @param question empty if there is one edit, which needs no consent
 */
public record Proposal(String question, List<Edit> edits) {
    public static Proposal of(Edit edit) {
        return new Proposal("", List.of(edit));
    }
}
