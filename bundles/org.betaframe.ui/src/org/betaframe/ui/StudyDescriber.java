package org.betaframe.ui;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betaframe.text.SourceText;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Knows a study by its key {@code betaframe}, and tells the text editor the encoding that a run would read it in. */
public final class StudyDescriber implements IContentDescriber {
    private static final int MOST_BYTES = 1 << 20;

    /** At the top level of YAML, or as a key of JSON or of a mapping in braces. */
    private static final Pattern KEY = Pattern.compile("(?m)(^|[{,]\\s*)[\"']?betaframe[\"']?\\s*:\\s*[\"']?\\d");

    @Override
    @NonNullByDefault({})
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        byte[] bytes = contents.readNBytes(MOST_BYTES);
        SourceText source = SourceText.decode(bytes);
        if (!KEY.matcher(source.text()).find()) {
            return INVALID;
        }
        // A character that the limit has cut in two would pass for another encoding.
        if (description != null && bytes.length < MOST_BYTES) {
            description.setProperty(
                    IContentDescription.CHARSET, source.charset().name());
            if (source.marked()) {
                Stream.of(
                                IContentDescription.BOM_UTF_8,
                                IContentDescription.BOM_UTF_16LE,
                                IContentDescription.BOM_UTF_16BE)
                        .filter(mark -> Arrays.equals(mark, "\ufeff".getBytes(source.charset())))
                        .forEach(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
            }
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
