package dev.scree.desktop.internal.cli;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.PhysicsWorld;
import dev.scree.desktop.internal.Failure;
import dev.scree.desktop.internal.Framing;
import dev.scree.desktop.internal.Picture;
import dev.scree.render.Overlay;
import dev.scree.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A run as a GIF that loops at the run's own speed. Each picture is compressed as it is taken. */
final class Animation {
    private static final int LONG_SIDE = 640;

    /** In hundredths of a second. Browsers slow down any that is shorter. */
    private static final int SHORTEST_DELAY = 2;

    private final Scene scene;
    private final Set<Overlay> overlays;
    private final long stride;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes);
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private @Nullable Rectangle view;

    /** The pictures lie {@code stride} frames apart. */
    Animation(Scene scene, Set<Overlay> overlays, long stride) {
        this.overlays = overlays;
        this.scene = scene;
        this.stride = stride;
        writer.setOutput(stream);
    }

    void record(PhysicsWorld world, long frame) {
        boolean first = view == null;
        if (!first && frame % stride != 0) {
            return;
        }
        try {
            if (view == null) {
                view = Framing.of(scene, world);
                writer.prepareWriteSequence(null);
            }
            BufferedImage picture =
                    Picture.of(scene, world, view, LONG_SIDE, scene.coloring(), overlays, skipped -> {});
            writer.writeToSequence(new IIOImage(picture, null, timing(picture, first)), null);
        } catch (IOException e) {
            throw new Failure("cannot make the GIF: " + e.getMessage(), e);
        }
    }

    void write(OutputStream out) throws IOException {
        writer.endWriteSequence();
        stream.close();
        bytes.writeTo(out);
    }

    private IIOMetadata timing(BufferedImage picture, boolean first) throws IOException {
        IIOMetadata metadata =
                writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(picture), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        long delay = Math.min(0xffff, Math.max(SHORTEST_DELAY, Math.round(100 * stride * PhysicsWorld.FRAME)));
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Long.toString(delay)));
        if (first) {
            // The extension that says how often to loop; 0 is for ever.
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        metadata.setFromTree(root.getNodeName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        parent.appendChild(node);
        return node;
    }
}
