package org.betaframe.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Knows a results file by its first two keys. */
public final class ResultsDescriber implements IContentDescriber {
    private static final Pattern START = Pattern.compile("\\s*\\{\\s*\"formatVersion\": *\\d+,\\s*\"productVersion\"");

    @Override
    @NonNullByDefault({})
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        return START.matcher(new String(contents.readNBytes(200), StandardCharsets.UTF_8))
                        .lookingAt()
                ? VALID
                : INVALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[0];
    }
}
