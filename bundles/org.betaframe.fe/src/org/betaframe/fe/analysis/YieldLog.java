package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betaframe.fe.internal.member.Members;
import org.betaframe.fe.internal.member.Sections;

/** Notes the first yield of each section. */
final class YieldLog {
    private static final double NEAR_YIELD = 0.1;

    private final Sections sections;
    private final List<Members.Station> stations;
    private final double[] lastRatio;
    private final List<LoadPath.Yield> yields = new ArrayList<>();
    private double lastLoad;
    private double lastDisplacement;

    private record Crossing(Members.Station station, double part) {}

    YieldLog(Members members) {
        sections = members.sections();
        stations = members.stations();
        lastRatio = new double[stations.size()];
    }

    /** Whether the trial state takes a section from well below yield to well above it, too far to interpolate. */
    boolean wouldMisplaceAYield() {
        for (int index = 0; index < lastRatio.length; index++) {
            if (lastRatio[index] < 1 - NEAR_YIELD
                    && sections.yieldRatio(stations.get(index).point()) > 1 + NEAR_YIELD) {
                return true;
            }
        }
        return false;
    }

    void observe(int step, double load, double displacement) {
        List<Crossing> crossings = new ArrayList<>();
        for (int index = 0; index < lastRatio.length; index++) {
            if (lastRatio[index] < 1) {
                double ratio = sections.yieldRatio(stations.get(index).point());
                if (ratio >= 1) {
                    crossings.add(
                            new Crossing(stations.get(index), (1 - lastRatio[index]) / (ratio - lastRatio[index])));
                }
                lastRatio[index] = ratio;
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::part));
        for (Crossing crossing : crossings) {
            yields.add(new LoadPath.Yield(
                    crossing.station.member(),
                    crossing.station.position(),
                    step,
                    lastLoad + crossing.part * (load - lastLoad),
                    lastDisplacement + crossing.part * (displacement - lastDisplacement)));
        }
        lastLoad = load;
        lastDisplacement = displacement;
    }

    int count() {
        return yields.size();
    }

    List<LoadPath.Yield> yields() {
        return List.copyOf(yields);
    }
}
