package dev.scree.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.scree.PhysicsWorld;
import dev.scree.render.internal.Painter;
import dev.scree.render.internal.Triangles;
import dev.scree.scene.Coloring;
import java.nio.IntBuffer;
import java.util.Objects;

/**
 * Draws a whole world in a few draw calls, on OpenGL ES 2. Make it and use it on the rendering thread, outside any
 * other batch's begin and end.
 */
public final class WorldRenderer implements Disposable {
    private static final String VERTEX_SHADER = """
            attribute vec2 a_position;
            attribute vec4 a_color;
            attribute vec3 a_figure;
            uniform mat4 u_projection;
            varying vec3 v_color;
            varying vec3 v_figure;
            void main() {
                v_color = a_color.rgb;
                v_figure = a_figure;
                gl_Position = u_projection * vec4(a_position, 0.0, 1.0);
            }
            """;

    private static final String FRAGMENT_SHADER = """
            #ifdef GL_ES
            precision mediump float;
            #endif
            varying vec3 v_color;
            varying vec3 v_figure;
            void main() {
                float coverage = clamp((1.0 - length(v_figure.xy)) * v_figure.z + 0.15, 0.0, 1.0);
                gl_FragColor = vec4(v_color, coverage);
            }
            """;

    private final ShaderProgram shader = new ShaderProgram(VERTEX_SHADER, FRAGMENT_SHADER);
    private final Mesh mesh;
    private final Painter painter;
    private final Rectangle view = new Rectangle();
    private final IntBuffer viewport = BufferUtils.newIntBuffer(16);

    public WorldRenderer() {
        if (!shader.isCompiled()) {
            throw new IllegalStateException("the grain shader does not compile: " + shader.getLog());
        }
        mesh = new Mesh(
                false,
                Triangles.MOST_VERTICES,
                Triangles.MOST_INDICES,
                new VertexAttribute(Usage.Position, 2, ShaderProgram.POSITION_ATTRIBUTE),
                VertexAttribute.ColorPacked(),
                new VertexAttribute(Usage.Generic, 3, "a_figure"));
        painter = new Painter(new Triangles(this::submit));
    }

    public Coloring coloring() {
        return painter.coloring;
    }

    /** The default is {@link Coloring#MATERIAL}. */
    public void setColoring(Coloring coloring) {
        painter.coloring = Objects.requireNonNull(coloring, "coloring");
    }

    public boolean showsForceChains() {
        return painter.forceChains;
    }

    /** Dims the grains, and draws the contacts that carry the most load over them. */
    public void setForceChains(boolean shown) {
        painter.forceChains = shown;
    }

    /** Draws the bodies at their {@link dev.scree.Body#drawPosition}. The camera must be up to date. */
    public void draw(PhysicsWorld world, OrthographicCamera camera) {
        Vector3[] corners = camera.frustum.planePoints;
        view.set(corners[0].x, corners[0].y, 0, 0);
        for (Vector3 corner : corners) {
            view.merge(corner.x, corner.y);
        }
        Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, viewport);
        Gdx.gl.glEnable(GL20.GL_BLEND);
        Gdx.gl.glBlendFuncSeparate(
                GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA, GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
        shader.bind();
        shader.setUniformMatrix("u_projection", camera.combined);
        painter.paint(world, view, camera.zoom * camera.viewportWidth / Math.max(1, viewport.get(2)));
        Gdx.gl.glDisable(GL20.GL_BLEND);
    }

    @Override
    public void dispose() {
        mesh.dispose();
        shader.dispose();
    }

    private void submit(Triangles triangles) {
        mesh.setVertices(triangles.vertices, 0, Triangles.VERTEX * triangles.vertexCount);
        mesh.setIndices(triangles.indices, 0, triangles.indexCount);
        mesh.render(shader, GL20.GL_TRIANGLES, 0, triangles.indexCount);
    }
}
