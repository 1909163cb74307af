#include "core/solver/relaxation/shortest_paths.h"

#include "core/model/basics.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

namespace gmst {

std::vector<double> distancesFrom(int source, const std::vector<std::pair<int, int>>& arcs,
                                  const std::vector<double>& lengths)
{
    using Network = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, double,
                                                       boost::no_property, unsigned, unsigned>;
    const Network network(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                          lengths.begin(), source + 1);
    std::vector<double> distances(source + 1);
    boost::dijkstra_shortest_paths_no_color_map(network, source,
                                                boost::weight_map(get(boost::edge_bundle, network))
                                                    .distance_map(distances.data())
                                                    .distance_inf(infinity));
    return distances;
}

} // namespace gmst
