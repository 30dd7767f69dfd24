#pragma once

#include "core/patterns/tree_distance.h"

#include <optional>

namespace cognate {

/// The faces of a model that are like a pick.
struct FaceMatch {
    Indices fileFaces;
    double similarity = 0;
};

/// The region that a pick of file faces amounts to, with or without its blends, if it is one.
std::optional<Region> regionPicked(const FeatureTree& tree, const Indices& fileFaces);

/// All that decides how like another a region is. It is small, so that a library's worth can be compared at once.
struct RegionDigest {
    struct Member {
        FeatureType type = FeatureType::Other;
        Form form = Form::Basic;
        Profile profile = Profile::Other;
        Style style = Style::Plain;
        int through = 0;
        int count = 1;
        float across = 0; ///< See widthOf().
        float diameter = 0;
        float outerDiameter = 0;
        float length = 0;
        float width = 0;
        float radius = 0;
        float pitch = 0;
        float circleDiameter = 0;
        float depth = 0;
        std::array<float, 3> origin{}; ///< Of its axis, from that of the first member.
        std::array<float, 3> direction{};
    };

    FlatTree tree;
    std::vector<Member> members; ///< Its features without the blends, the largest first.
    double leadWidth = 1;        ///< Sizes are taken against this.
    int repeats = 1;

    static auto fields(auto& self) { return std::tie(self.tree, self.members, self.leadWidth, self.repeats); }
};

/// Returns one for each of the tree's candidate regions.
std::vector<RegionDigest> regionDigestsOf(const FeatureTree& tree);

/// Finds a whole region in other models, by comparing trees, and then counts, spacings and proportions.
class RegionMatcher {
public:
    /// With `sameSizes`, only regions with the same features in the same sizes and places match. How thick the material
    /// is that a cut goes through does not count.
    RegionMatcher(const FeatureTree& tree, const Region& region, bool sameSizes);

    [[nodiscard]] std::optional<FaceMatch> bestIn(const FeatureTree& target) const;
    /// Returns the similarity of the best match among some regions, or 0 if there is none.
    [[nodiscard]] double bestSimilarityIn(const std::vector<RegionDigest>& regions) const;

private:
    /// Returns the place of the best match with its similarity, which is 0 if there is none.
    [[nodiscard]] std::pair<int, double> bestAmong(const std::vector<RegionDigest>& regions) const;

    RegionDigest m_wanted;
    bool m_sameSizes;
};

} // namespace cognate
