package org.betaframe.cli;

import java.util.concurrent.Callable;
import org.betaframe.engine.Script;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code betaframe export}. */
@Command(name = "export", description = "Prints a study's model at its means, with its analyses, for another program.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private StudyArguments study = new StudyArguments();

    @CommandLine.Option(names = "--opensees", required = true, description = "As a Tcl script for OpenSees.")
    boolean openSees;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws BadInputException {
        Script script = study.compile(terminal)
                .toOpenSees()
                .orElseThrow(() -> new BadInputException("the study has no structure to export"));
        terminal.out().print(script.text());
        script.omissions().forEach(omission -> terminal.tell("not as in the study: " + omission));
        return ExitStatus.ANSWERED;
    }
}
