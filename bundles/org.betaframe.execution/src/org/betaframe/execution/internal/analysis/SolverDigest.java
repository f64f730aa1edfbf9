package org.betaframe.execution.internal.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.betaframe.codes.DesignSpectrum;
import org.betaframe.execution.journal.ClassFileCode;
import org.betaframe.expression.Expression;
import org.betaframe.fe.Frame;
import org.betaframe.members.ModelError;
import org.betaframe.motion.Accelerogram;
import org.betaframe.probability.Seeds;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.study.CompiledStudy;
import org.betaframe.study.plan.Digest;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Tells one solver from another by its code, since a version's number stays the same through many builds. It takes in
 * only the packages that can change a response, and leaves out their sentences.
 */
final class SolverDigest {
    /** @param packages their paths within the bundle, as a regular expression */
    private record Code(Class<?> member, String packages) {}

    /** The numbers of a record are part of an analysis' own digest, so the readers of records need not be. */
    private static final List<Code> SOLVER = List.of(
            new Code(Frame.class, ".*"),
            new Code(ModelError.class, ".*"),
            new Code(Accelerogram.class, "org/betaframe/motion(/stochastic)?"),
            new Code(DesignSpectrum.class, ".*"),
            new Code(Expression.class, ".*"),
            new Code(Seeds.class, ".*"),
            new Code(AnalysisPlan.class, "org/betaframe/structural(?!/findings).*"),
            new Code(CompiledStudy.class, "org/betaframe/study/internal(?!/task).*"),
            new Code(OutcomeCodec.class, "org/betaframe/execution/internal/analysis"));

    private SolverDigest() {}

    static String compute() throws IOException {
        Digest digest = new Digest();
        for (Code code : SOLVER) {
            Pattern wanted = Pattern.compile(code.packages + "/[^/]+");
            BundleWiring wiring = FrameworkUtil.getBundle(code.member).adapt(BundleWiring.class);
            for (String name : new TreeSet<>(wiring.listResources(
                    "/", "*.class", BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL))) {
                if (wanted.matcher(name).matches()) {
                    try (InputStream file = code.member.getResourceAsStream("/" + name)) {
                        digest.add(ClassFileCode.of(file.readAllBytes()));
                    }
                }
            }
        }
        return digest.finish();
    }
}
