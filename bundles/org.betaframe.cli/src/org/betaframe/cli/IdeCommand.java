package org.betaframe.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code betaframe ide}. The launcher starts the workbench itself, so this is reached only where there is none. */
@Command(
        name = "ide",
        description = "Opens the workbench, in the folder that BETAFRAME_WORKSPACE names or else in ~/Betaframe.")
final class IdeCommand implements Callable<Integer> {
    @CommandLine.Parameters(paramLabel = "PATH", description = "Studies, results, records or folders to open.")
    List<String> places = new ArrayList<>();

    @Override
    public Integer call() throws BadInputException {
        throw new BadInputException(
                "this release is the command line alone; the workbench is in the archive betaframe-workbench for your system");
    }
}
