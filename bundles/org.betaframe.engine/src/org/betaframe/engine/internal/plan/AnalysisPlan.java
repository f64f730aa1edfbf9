package org.betaframe.engine.internal.plan;

import java.util.List;
import java.util.Optional;
import org.betaframe.fe.NoEquilibriumException;

/** An analysis of the structure. Each is equal to itself alone, and has one cache in a run. */
public final class AnalysisPlan {
    private final String name;
    private final FramePlan structure;
    private final int[] variables;
    private final Procedure procedure;

    /** What differs between the types of analysis. */
    public interface Procedure {
        /** As the study writes it. */
        String type();

        List<ResponseType> responses();

        /** Why it cannot be run as it stands, if it cannot. */
        default Optional<String> objection() {
            return Optional.empty();
        }

        /** @throws Recipe.ImpossibleInputException if the values make no frame or no analysis */
        AnalysisResult run(double[] slots) throws NoEquilibriumException;
    }

    /** @param variables the slots that the frame and the procedure read, ascending */
    public AnalysisPlan(String name, FramePlan structure, int[] variables, Procedure procedure) {
        this.name = name;
        this.structure = structure;
        this.variables = variables;
        this.procedure = procedure;
    }

    public String name() {
        return name;
    }

    /** Without the members that the analysis removes. */
    public FramePlan structure() {
        return structure;
    }

    public int[] variables() {
        return variables;
    }

    public Procedure procedure() {
        return procedure;
    }
}
