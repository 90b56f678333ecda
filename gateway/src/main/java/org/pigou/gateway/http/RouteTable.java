package org.pigou.gateway.http;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The gateway's routes, as their classes declare them. */
@Singleton
class RouteTable {
    private record Route(String method, String template, Pattern paths) {}

    private final List<Route> routes = new ArrayList<>();

    RouteTable(BeanManager beans) {
        for (Bean<?> bean : beans.getBeans(Object.class)) {
            Class<?> type = bean.getBeanClass();
            if (bean.getTypes().contains(type) && type.isAnnotationPresent(Path.class)) {
                Arrays.stream(type.getMethods())
                        .forEach(method -> add(type.getAnnotation(Path.class).value(), method));
            }
        }
    }

    /** Such as /v1/runs/{id}. */
    Optional<String> template(String path) {
        return matching(path).map(Route::template).findFirst();
    }

    /** The value of an Allow header. */
    String methods(String path) {
        return Stream.concat(
                        matching(path)
                                .map(Route::method)
                                .flatMap(method -> method.equals(HttpMethod.GET)
                                        ? Stream.of(method, HttpMethod.HEAD)
                                        : Stream.of(method)),
                        Stream.of(HttpMethod.OPTIONS))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private void add(String base, Method method) {
        String template = base
                + (method.isAnnotationPresent(Path.class)
                        ? method.getAnnotation(Path.class).value()
                        : "");
        for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb != null) {
                routes.add(new Route(
                        verb.value(), template, Pattern.compile(template.replaceAll("\\{\\w+}", "[^/]+") + "/?")));
            }
        }
    }

    private Stream<Route> matching(String path) {
        return routes.stream().filter(route -> route.paths().matcher(path).matches());
    }
}
