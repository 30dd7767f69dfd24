#include "core/shape/sphere_grid.h"

#include <Eigen/Core>
#include <boost/math/quadrature/gauss.hpp>

#include <complex>

namespace cognate::sphere {
namespace {

// The grid is finer than the highest degree needs, so that somewhat finer detail does not alias into lower degrees.
constexpr int latitudes = 30;
constexpr int longitudes = 48;

struct Tables {
    std::vector<Vec3> directions;
    std::vector<std::complex<double>> waves; ///< By order, then longitude.
    std::vector<double> legendre;            ///< By latitude, degree and order, with the weight of the latitude.

    Tables()
    {
        using Rule = boost::math::quadrature::gauss<double, latitudes>;
        for (int latitude = 0; latitude < latitudes; ++latitude) {
            const double z = Rule::abscissa().at(latitude / 2) * (latitude % 2 == 0 ? 1 : -1);
            const double weight = Rule::weights().at(latitude / 2) * (2 * pi / longitudes) / std::sqrt(4 * pi);
            for (int longitude = 0; longitude < longitudes; ++longitude) {
                const std::complex<double> around = std::polar(std::sqrt(1 - z * z), 2 * pi * longitude / longitudes);
                directions.push_back({around.real(), around.imag(), z});
            }
            for (unsigned degree = 0; degree < degreeCount; ++degree)
                for (unsigned order = 0; order < degreeCount; ++order)
                    legendre.push_back(order <= degree ? weight * std::sph_legendre(degree, order, std::acos(z)) : 0);
        }
        for (int order = 0; order < degreeCount; ++order)
            for (int longitude = 0; longitude < longitudes; ++longitude)
                waves.push_back(std::polar(1.0, -2 * pi * order * longitude / longitudes));
    }
};

const Tables& tables()
{
    static const Tables built;
    return built;
}

} // namespace

const std::vector<Vec3>& directions()
{
    return tables().directions;
}

std::vector<double> reachesOf(const std::vector<Vec3>& points)
{
    // Each point is tried in all the directions at once, in single precision, which lets the processor do several a
    // step.
    using Row = Eigen::Array<float, latitudes * longitudes, 1>;
    const auto rowOf = [](double Vec3::*axis) -> Row {
        return Row::NullaryExpr([&](Eigen::Index i) { return static_cast<float>(directions()[i].*axis); });
    };
    static const std::array rows{rowOf(&Vec3::x), rowOf(&Vec3::y), rowOf(&Vec3::z)};
    Row reaches = Row::Constant(std::numeric_limits<float>::lowest());
    for (const auto& [x, y, z] : points)
        reaches = reaches.max(rows[0] * static_cast<float>(x) + rows[1] * static_cast<float>(y) +
                              rows[2] * static_cast<float>(z));
    return {reaches.begin(), reaches.end()};
}

std::array<double, degreeCount> normsByDegree(const std::vector<double>& values)
{
    COGNATE_REQUIRE(values.size() == directions().size());
    const Tables& table = tables();
    std::array<double, degreeCount> norms{};
    for (int order = 0; order < degreeCount; ++order) {
        std::array<std::complex<double>, degreeCount> coefficients{};
        for (int latitude = 0; latitude < latitudes; ++latitude) {
            std::complex<double> ring;
            for (int longitude = 0; longitude < longitudes; ++longitude)
                ring += values[latitude * longitudes + longitude] * table.waves[order * longitudes + longitude];
            for (int degree = order; degree < degreeCount; ++degree)
                coefficients[degree] += ring * table.legendre[(latitude * degreeCount + degree) * degreeCount + order];
        }
        // A real function has as much in each negative order as in the positive one.
        for (int degree = order; degree < degreeCount; ++degree)
            norms[degree] += std::norm(coefficients[degree]) * (order == 0 ? 1 : 2);
    }
    for (double& value : norms)
        value = std::sqrt(value);
    return norms;
}

} // namespace cognate::sphere
