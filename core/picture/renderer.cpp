#include "core/picture/renderer.h"

#include "core/picture/palette.h"

namespace cognate {
namespace {

/// The view fills this share of the picture, which leaves a border. It and the lighting were chosen by eye.
constexpr double frameFill = 0.92;
/// The lamp stands this far above the line of sight, per unit toward the eye.
constexpr double lampUp = 0.7;
/// The lamp stands this far to the left of the line of sight.
constexpr double lampLeft = 0.35;
/// A face that is turned away from the lamp has this brightness.
constexpr double ambientLight = 0.48;
/// A face that is turned straight to the lamp gains this brightness.
constexpr double diffuseLight = 0.6;
/// Below this cosine to the eye a surface is seen from behind. It is under 0 so that silhouettes do not flip.
constexpr double backFacingCosine = -0.1;
/// Lines are drawn in steps of less than a pixel, so that they have no gaps.
constexpr double strokeStepsPerPixel = 1.5;
/// This bounds the work on a line that runs far outside a close-up.
constexpr double mostStrokeSteps = 1e5;

constexpr int noFace = -1;
constexpr int edgeLine = -2;

/// A depth buffer that remembers which face each pixel shows, and how it is lit.
class Canvas {
public:
    struct Pixel {
        float depth = -std::numeric_limits<float>::infinity();
        float light = 1;
        int face = noFace;
    };

    Canvas(const Camera& camera, int width, int height)
        : m_camera(camera), m_right(camera.right()), m_width(width), m_height(height),
          m_scale(frameFill * std::min(width / camera.width, height / camera.height)),
          m_pixels(static_cast<size_t>(width) * height)
    {
    }

    [[nodiscard]] const std::vector<Pixel>& pixels() const { return m_pixels; }
    [[nodiscard]] const Pixel& at(int x, int y) const { return m_pixels[static_cast<size_t>(y) * m_width + x]; }

    void drawFaces(const Mesh& mesh)
    {
        for (const int face : indicesOf(mesh.faces)) {
            const auto corners = mapped(mesh.faces[face].vertices, [&](const Mesh::Vertex& vertex) {
                return Corner{project(vertex.point()), lightOn(vertex.normal())};
            });
            for (const auto& [a, b, c] : mesh.faces[face].triangles)
                fill(corners[a], corners[b], corners[c], face);
        }
    }

    void drawEdges(const Mesh& mesh)
    {
        for (const auto& edge : mesh.edges)
            for (size_t i = 1; i < edge.size(); ++i)
                stroke(project(toVec3(edge[i - 1])), project(toVec3(edge[i])));
    }

private:
    struct Corner {
        Vec3 at;
        double light = 0;
    };

    Pixel& pixel(int x, int y) { return m_pixels[static_cast<size_t>(y) * m_width + x]; }

    /// Projects a point to pixel coordinates, with z toward the eye.
    [[nodiscard]] Vec3 project(const Vec3& point) const
    {
        const Vec3 offset = (point - m_camera.centre) * m_scale;
        return {m_width / 2.0 + dot(offset, m_right), m_height / 2.0 - dot(offset, m_camera.up),
                dot(offset, m_camera.towardEye)};
    }

    [[nodiscard]] double lightOn(const Vec3& normal) const
    {
        const Vec3 lamp = unit(m_camera.towardEye + m_camera.up * lampUp - m_right * lampLeft);
        const Vec3 facing = dot(normal, m_camera.towardEye) < backFacingCosine ? -normal : normal;
        return ambientLight + diffuseLight * std::max(0.0, dot(facing, lamp));
    }

    static std::pair<int, int> pixelRange(std::initializer_list<double> values, int size)
    {
        return {static_cast<int>(std::ceil(std::clamp(std::min(values) - 0.5, 0.0, 1.0 * size))),
                static_cast<int>(std::floor(std::clamp(std::max(values) - 0.5, -1.0, size - 1.0)))};
    }

    void fill(const Corner& a, const Corner& b, const Corner& c, int face)
    {
        const Vec3 ab = b.at - a.at;
        const Vec3 ac = c.at - a.at;
        const double area = ab.x * ac.y - ab.y * ac.x;
        if (!(std::abs(area) > tolerance::roundoff))
            return;
        const auto [left, right] = pixelRange({a.at.x, b.at.x, c.at.x}, m_width);
        const auto [top, bottom] = pixelRange({a.at.y, b.at.y, c.at.y}, m_height);
        for (int y = top; y <= bottom; ++y)
            for (int x = left; x <= right; ++x) {
                const double dx = x + 0.5 - a.at.x;
                const double dy = y + 0.5 - a.at.y;
                const double u = (dx * ac.y - dy * ac.x) / area;
                const double v = (ab.x * dy - ab.y * dx) / area;
                if (u < -tolerance::roundoff || v < -tolerance::roundoff || u + v > 1 + tolerance::roundoff)
                    continue;
                if (const auto depth = static_cast<float>(a.at.z + u * ab.z + v * ac.z); depth > pixel(x, y).depth)
                    pixel(x, y) = {
                        depth, static_cast<float>(a.light + u * (b.light - a.light) + v * (c.light - a.light)), face};
            }
    }

    void stroke(const Vec3& from, const Vec3& to)
    {
        // An edge lies on its faces, so it needs a depth bias, in pixels, to stay visible where they slope steeply.
        constexpr double depthBias = 2.2;
        const int steps = 1 + static_cast<int>(std::min(strokeStepsPerPixel * std::hypot(to.x - from.x, to.y - from.y),
                                                        mostStrokeSteps));
        for (int step = 0; step <= steps; ++step) {
            const Vec3 point = from + (to - from) * (static_cast<double>(step) / steps);
            if (!(point.x >= 0 && point.y >= 0 && point.x < m_width && point.y < m_height))
                continue;
            if (Pixel& hit = pixel(static_cast<int>(point.x), static_cast<int>(point.y));
                point.z + depthBias > hit.depth)
                hit.face = edgeLine;
        }
    }

    Camera m_camera;
    Vec3 m_right;
    int m_width;
    int m_height;
    double m_scale;
    std::vector<Pixel> m_pixels;
};

/// Averages two by two pixels of the canvas.
Colour blend(const Canvas& canvas, const FaceColours& colours, int x, int y)
{
    Vec3 sum;
    int covered = 0;
    for (int corner = 0; corner < 4; ++corner) {
        const Canvas::Pixel& pixel = canvas.at(2 * x + corner % 2, 2 * y + corner / 2);
        if (pixel.face == noFace)
            continue;
        const Colour colour = pixel.face == edgeLine ? palette::edge : colours[pixel.face];
        sum += Vec3{1.0 * colour.red, 1.0 * colour.green, 1.0 * colour.blue} * pixel.light;
        ++covered;
    }
    if (covered == 0)
        return {};
    const auto byte = [&](double value) { return static_cast<std::uint8_t>(std::min(value / covered, 255.0)); };
    return {byte(sum.x), byte(sum.y), byte(sum.z), static_cast<std::uint8_t>(255 * covered / 4)};
}

/// Faces of which less than this share is in sight, such as a nut trap inside a wall, are also drawn through the part.
constexpr double leastSeenShare = 0.2;

void showThrough(Image& image, const Image& hidden)
{
    constexpr double opacity = 0.55;
    for (const int index : indicesOf(image.pixels)) {
        const Colour over = hidden.pixels[index];
        for (const auto channel : {&Colour::red, &Colour::green, &Colour::blue}) {
            std::uint8_t& value = image.pixels[index].*channel;
            value = static_cast<std::uint8_t>(std::lerp(value, over.*channel, opacity * over.alpha / 255));
        }
    }
}

} // namespace

FaceColours highlighting(const Mesh& mesh, const Indices& faces)
{
    COGNATE_REQUIRE(allOf(faces, [&](int face) { return face >= 0 && face < sizeOf(mesh.faces); }));
    FaceColours colours(mesh.faces.size(), palette::body);
    for (const int face : faces)
        colours[face] = palette::highlight;
    return colours;
}

FaceColours ownColours(const Mesh& mesh)
{
    // Black must stand out from a dark background, and white from a light one.
    constexpr int darkest = 122;
    constexpr int lightest = 230;
    const auto soften = [](std::uint8_t value) {
        return static_cast<std::uint8_t>(darkest + value * (lightest - darkest) / 255);
    };
    return mapped(mesh.faces, [&](const Mesh::Patch& patch) {
        const Colour own = patch.colour;
        return own.isSet() ? Colour{soften(own.red), soften(own.green), soften(own.blue), 255} : palette::body;
    });
}

Image render(const Mesh& mesh, const FaceColours& colours, const Camera& camera, int width, int height)
{
    COGNATE_REQUIRE(colours.size() >= mesh.faces.size());
    Canvas canvas(camera, 2 * width, 2 * height);
    canvas.drawFaces(mesh);
    canvas.drawEdges(mesh);
    Image image{width, height};
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            image.pixels.push_back(blend(canvas, colours, x, y));
    return image;
}

Image renderCloseUp(const Mesh& mesh, const Indices& faces, const Vec3& approach, int repeats, int width, int height)
{
    for (const Mesh::Part& part : mesh.parts)
        if (allOf(faces, [&](int face) { return contains(part.faces, face); })) {
            const Indices inPart =
                filtered(indicesOf(part.faces), [&](int face) { return contains(faces, part.faces[face]); });
            return renderCloseUp(mesh.meshOf(part), inPart, approach, repeats, width, height);
        }
    const Camera camera = closeUpCamera(mesh, faces, approach, repeats);
    Image image = render(mesh, highlighting(mesh, faces), camera, width, height);
    const Mesh alone{mapped(faces, [&](int face) { return mesh.faces[face]; })};
    const Indices wanted = sortedUnique(faces);
    const int seen = countOf(visibleFaces(mesh, camera, height),
                             [&](int face) { return std::binary_search(wanted.begin(), wanted.end(), face); });
    if (seen < leastSeenShare * sizeOf(visibleFaces(alone, camera, height)))
        showThrough(image, render(alone, FaceColours(faces.size(), palette::highlight), camera, width, height));
    return image;
}

Indices visibleFaces(const Mesh& mesh, const Camera& camera, int side)
{
    Canvas canvas(camera, side, side);
    canvas.drawFaces(mesh);
    return filtered(mapped(canvas.pixels(), &Canvas::Pixel::face), [](int face) { return face != noFace; });
}

} // namespace cognate
