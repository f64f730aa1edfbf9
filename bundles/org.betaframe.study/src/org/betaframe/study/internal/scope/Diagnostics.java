package org.betaframe.study.internal.scope;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.model.Constant;
import org.betaframe.model.Load;
import org.betaframe.model.Named;
import org.betaframe.model.Node;
import org.betaframe.model.OverriddenValue;
import org.betaframe.model.Setting;
import org.betaframe.model.SettingValue;
import org.betaframe.model.Task;
import org.betaframe.model.yaml.Problem;
import org.betaframe.model.yaml.StudyResource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The problems of a study: those of reading its file, and those found while compiling it. */
public final class Diagnostics {
    private final StudyResource resource;
    private Set<Problem> problems;
    private final Map<String, List<String>> taskWarnings = new HashMap<>();

    public Diagnostics(StudyResource resource) {
        this.resource = resource;
        problems = new LinkedHashSet<>(resource.problems());
    }

    public List<Problem> problems() {
        return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
    }

    /** Diagnostics with only the reader's problems, for compiling the same file again. */
    public Diagnostics fresh() {
        return new Diagnostics(resource);
    }

    /** The number of problems that a compilation finds. None of them is kept. */
    public int countProblems(Runnable compilation) {
        Set<Problem> kept = problems;
        problems = new LinkedHashSet<>();
        compilation.run();
        int found = problems.size();
        problems = kept;
        return found;
    }

    public String file() {
        return resource.displayName();
    }

    /** Where the study's relative paths start. */
    public Path folder() {
        return resource.getURI().isFile()
                ? Path.of(resource.getURI().toFileString()).toAbsolutePath().getParent()
                : Path.of("");
    }

    public String text() {
        return resource.text();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** Whether reading this very object raised an error, which then needs no second one. */
    public boolean isFlawed(EObject object) {
        return resource.isFlawed(object);
    }

    /** An error without a line: of the study as a whole, or in the values given on the command line. */
    public void error(String message) {
        add(0, Problem.Severity.ERROR, message);
    }

    public void error(EObject object, String message) {
        add(resource.line(object), Problem.Severity.ERROR, path(object) + ": " + message);
    }

    public void error(EObject owner, String key, String message) {
        add(owner, key, Problem.Severity.ERROR, message);
    }

    /** @param key empty for the part as a whole */
    public void warning(EObject owner, String key, String message) {
        add(owner, key, Problem.Severity.WARNING, message);
    }

    private void add(EObject owner, String key, Problem.Severity severity, String message) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(key);
        add(
                key.isEmpty() ? resource.line(owner) : resource.line(owner, feature),
                severity,
                path(owner, key) + ": " + message);
    }

    public void warning(EObject object, String message) {
        add(resource.line(object), Problem.Severity.WARNING, path(object) + ": " + message);
        if (object instanceof Task task) {
            taskWarnings
                    .computeIfAbsent(task.getName(), name -> new ArrayList<>())
                    .add(message);
        }
    }

    /** The warnings about a task as a whole, by its name. */
    public Map<String, List<String>> taskWarnings() {
        return Map.copyOf(taskWarnings);
    }

    /** The keys that lead to an object, such as {@code materials.core}. */
    public static String path(EObject object) {
        EObject owner = object.eContainer();
        if (owner == null) {
            return "";
        }
        boolean keyIsWritten = !(object instanceof Setting || object instanceof SettingValue);
        String list =
                keyIsWritten ? joined(path(owner), object.eContainingFeature().getName()) : path(owner);
        return object instanceof Named named ? joined(list, named.getName()) : list;
    }

    /** The keys that lead to a field, such as {@code materials.core.fc}. */
    public static String path(EObject owner, String key) {
        boolean keyIsWritten = !(key.isEmpty()
                || owner instanceof Constant
                || owner instanceof Load
                || owner instanceof OverriddenValue
                || owner instanceof Node
                || owner instanceof SettingValue);
        return keyIsWritten ? joined(path(owner), key) : path(owner);
    }

    private static String joined(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private void add(int line, Problem.Severity severity, String message) {
        problems.add(new Problem(file(), line, severity, message));
    }
}
