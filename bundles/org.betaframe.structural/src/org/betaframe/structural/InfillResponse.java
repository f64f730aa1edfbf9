package org.betaframe.structural;

import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.analysis.Demands;

/** The responses of infill panels. Each is a horizontal force, and the largest over the steps. */
public enum InfillResponse {
    FORCE("infillForce", "Panel's force"),
    COLUMN_SHEAR("infillColumnShear", "Shear that a panel adds to a column");

    private final String key;
    private final String title;

    InfillResponse(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public static Optional<InfillResponse> of(String key) {
        return Stream.of(values()).filter(response -> response.key.equals(key)).findFirst();
    }

    public ResponseType type(FramePlan structure) {
        return ResponseType.named(key, title, Dimension.FORCE, structure.infillNames());
    }

    public double[] read(Demands demands) {
        return demands.infills().stream()
                .mapToDouble(panel -> switch (this) {
                    case FORCE -> panel.force();
                    case COLUMN_SHEAR -> panel.columnShear();
                })
                .toArray();
    }
}
