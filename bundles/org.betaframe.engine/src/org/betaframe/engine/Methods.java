package org.betaframe.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.betaframe.api.Method;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** The methods that tasks can name. The engine knows the built-in ones only through here, like any other. */
public record Methods(List<InstalledMethod> all) {
    public Methods {
        all = all.stream()
                .sorted(Comparator.comparing(InstalledMethod::role).thenComparing(InstalledMethod::id))
                .toList();
    }

    /** Reads the extension registry. No method's class is loaded until it is used. */
    public static Methods installed() {
        List<InstalledMethod> found = new ArrayList<>();
        for (InstalledMethod.Role role : InstalledMethod.Role.values()) {
            for (IConfigurationElement element : RegistryFactory.getRegistry()
                    .getConfigurationElementsFor("org.betaframe.api", role.extensionPoint)) {
                Function<String, String> attribute = key -> Objects.requireNonNullElse(element.getAttribute(key), "");
                found.add(new InstalledMethod(
                        attribute.apply("id"),
                        role,
                        attribute.apply("name"),
                        attribute.apply("description"),
                        element.getContributor().getName(),
                        () -> create(element, role)));
            }
        }
        return new Methods(found);
    }

    public List<InstalledMethod> named(String id) {
        return all.stream().filter(method -> method.id().equalsIgnoreCase(id)).toList();
    }

    private static Method create(IConfigurationElement element, InstalledMethod.Role role) {
        try {
            return role.type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException cause) {
            throw new IllegalStateException(
                    "the method " + element.getAttribute("id") + " of "
                            + element.getContributor().getName() + " cannot be loaded: " + cause.getMessage(),
                    cause);
        }
    }
}
