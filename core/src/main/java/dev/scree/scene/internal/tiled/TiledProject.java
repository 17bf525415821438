package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import dev.scree.scene.SceneException;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** Finds the Tiled project that a map belongs to, and reads its classes. */
final class TiledProject {
    private static final String SUFFIX = ".tiled-project";

    private TiledProject() {}

    /** Each class by its name, with its members as its properties. Empty if there is no project. */
    static Map<String, TiledElement> classes(TiledElement map, TiledReport report) {
        Map<String, TiledElement> classes = new HashMap<>();
        List<FileHandle> projects = nearest(map.file);
        if (projects.isEmpty()) {
            return classes;
        }
        FileHandle file = projects.get(0);
        if (projects.size() > 1) {
            report.add(map, "several Tiled projects share a folder; only " + file.name() + " is read");
        }
        Node project = map.follow(file, named -> JsonFormat.readTree(named.path(), SceneFiles.read(named)));
        if (!project.refine("", "objectTypesFile", Node::text).isEmpty()) {
            report.add(
                    map,
                    file.name()
                            + " names an object types file, which is not read; save the project with Tiled 1.9 or later");
        }
        project.withEach(
                "propertyTypes",
                type -> type.with("members", members -> {
                    TiledElement declared = new TiledElement("class", file, type.line, type.column);
                    TiledJson.addProperties(declared, members);
                    classes.put(type.get("name").text(), declared);
                }));
        return classes;
    }

    /** The projects in the map's folder, or else in the closest folder above it that has any. */
    private static List<FileHandle> nearest(FileHandle map) {
        boolean onDisk = map.file().isFile();
        List<String> packed = onDisk ? Collections.emptyList() : projectsOnClassPath(map);
        FileHandle inner = onDisk
                ? new FileHandle(
                        map.file().toPath().toAbsolutePath().normalize().toFile())
                : map;
        while (true) {
            String folder = inner.path().substring(0, inner.path().lastIndexOf('/') + 1);
            Set<String> names = new TreeSet<>();
            for (String path : packed) {
                if (path.startsWith(folder) && path.indexOf('/', folder.length()) < 0) {
                    names.add(path.substring(folder.length()));
                }
            }
            if (map.type() != FileType.Classpath || onDisk) {
                Arrays.stream(inner.parent().list(SUFFIX)).forEach(file -> names.add(file.name()));
            }
            if (!names.isEmpty() || folder.isEmpty() || inner.parent().name().isEmpty()) {
                return names.stream().map(inner::sibling).collect(Collectors.toList());
            }
            inner = inner.parent();
        }
    }

    /** LibGDX cannot list the class path, so the jar or the folder that holds the map is asked directly. */
    private static List<String> projectsOnClassPath(FileHandle map) {
        List<String> paths = new ArrayList<>();
        URL place = FileHandle.class.getResource("/" + map.path());
        try {
            URLConnection connection = place == null ? null : place.openConnection();
            if (connection instanceof JarURLConnection inJar) {
                inJar.setUseCaches(false);
                try (JarFile jar = inJar.getJarFile()) {
                    Collections.list(jar.entries()).forEach(entry -> paths.add(entry.getName()));
                }
            } else if (place != null && place.getProtocol().equals("file")) {
                File folder = new File(place.toURI());
                for (String path = map.path(); !path.isEmpty(); ) {
                    folder = Objects.requireNonNull(folder.getParentFile());
                    path = path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
                    for (FileHandle file : new FileHandle(folder).list(SUFFIX)) {
                        paths.add(path + file.name());
                    }
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new SceneException(map.path() + ": the jar that holds it cannot be searched for a Tiled project", e);
        }
        paths.removeIf(path -> !path.endsWith(SUFFIX));
        return paths;
    }
}
