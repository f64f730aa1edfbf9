package org.betaframe.model.yaml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.betaframe.model.Study;
import org.eclipse.emf.common.util.URI;

/** Loads and saves studies in memory. */
final class Studies {
    static final String SAMPLE = """
            # heading
            title: 'Caf\u00e9 "frame"'   # on the title
            betaframe: 1

            constants:
            variables:
              # above a
              a: {mean: 1.0, distribution: normal, std: 2e-1}   # on a
              b:
                distribution: Lognormal  # on the family
                mean: 30 MPa
                cov: 0.2
              # above c
              c: {distribution: uniform,   # inside c
                  min: 0, max: 1}
            correlations:
            # above the pair
            - among: [a, b]
              rho: 0.3
            - {among: [b, c], rho: 0.1}
            materials:
              steel: {type: Steel01, fy: b, E: 2.0E5, b: 0.01}
            structure:
              nodes: {A: [0, 0], B: [0, 3]}
              supports: {A: [fixed]}
              members:
                M: {nodes: [A, B], section: S, geometry: P-Delta}
            tasks:
              first:
                method: other.method
                limitState: >
                  a -
                  b
                nested: {list: [1, {deep: yes}], nothing: ~}
              second: {method: pem, of: "min(a, b)"}  # on second
            # the end
            """;

    private Studies() {}

    static StudyResource load(String text) throws IOException {
        return load(text.getBytes(StandardCharsets.UTF_8));
    }

    static StudyResource load(byte[] bytes) throws IOException {
        StudyResource resource = new StudyResource(URI.createURI("study.yaml"));
        resource.load(new ByteArrayInputStream(bytes), null);
        return resource;
    }

    static byte[] bytes(StudyResource resource) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, null);
        return bytes.toByteArray();
    }

    static String save(StudyResource resource) throws IOException {
        return new String(bytes(resource), StandardCharsets.UTF_8);
    }

    static String edit(String text, Consumer<Study> edit) throws IOException {
        StudyResource resource = load(text);
        edit.accept(resource.study().orElseThrow());
        return save(resource);
    }
}
