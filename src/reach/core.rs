use super::contraction::Mesh;
use crate::model::amount::{FAR, Length};
use crate::network::Map;
use crate::network::graph::{Digraph, Graph, Hop, Lists, NONE};

/// The part of a map that searches run on: main junctions, and the vertices that stations hang on.
pub(crate) struct Core {
    /// `None` where the core is the whole map.
    pub shortcuts: Option<Digraph>,
    /// The node of each vertex, or [`NONE`].
    node_of: Vec<u32>,
    /// The vertex of each node.
    vertices: Vec<u32>,
    /// The site of each pump.
    pub sites: Vec<Site>,
    /// The sites at each node.
    pub sites_at: Lists<Site>,
}

/// How a pump hangs on the core: at a node, or at the end of a spur from one.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Site {
    pub pump: u32,
    pub node: u32,
    /// From the node to the pump.
    pub out: Length,
    /// From the pump to the node.
    pub back: Length,
}

impl Core {
    pub fn whole(map: &Map) -> Self {
        let sites = (map.pumps.iter().zip(0..)).map(|(known, pump)| Site {
            pump,
            node: known.vertex,
            out: 0,
            back: 0,
        });
        let vertices: Vec<u32> = (0..map.graph.count() as u32).collect();
        Self::new(None, vertices.clone(), vertices, sites.collect())
    }

    pub fn contracted(map: &Map) -> Self {
        let mut mesh = Mesh::new(&map.graph);
        let mut sites: Vec<Site> = (map.pumps.iter().zip(0..))
            .map(|(known, pump)| match *mesh.links(known.vertex) {
                [spur] if spur.out.max(spur.back) < FAR && mesh.links(spur.other).len() > 1 => {
                    Site { pump, node: spur.other, out: spur.back, back: spur.out }
                }
                _ => Site { pump, node: known.vertex, out: 0, back: 0 },
            })
            .collect();
        let mut kept = vec![false; map.graph.count()];
        sites.iter().for_each(|site| kept[site.node as usize] = true);
        mesh.cut_off(map.pumps.iter().map(|pump| pump.vertex).filter(|&at| !kept[at as usize]));
        mesh.contract(|vertex| !kept[vertex as usize]);

        let vertices = nearby_together(&mesh, map.graph.count());
        let mut node_of = vec![NONE; map.graph.count()];
        vertices.iter().zip(0..).for_each(|(&vertex, node)| node_of[vertex as usize] = node);
        sites.iter_mut().for_each(|site| site.node = node_of[site.node as usize]);
        let arcs = vertices.iter().zip(0..).flat_map(|(&vertex, node)| {
            let links = mesh.links(vertex).iter().filter(|link| link.out < FAR);
            let node_of = &node_of;
            links.map(move |link| (node, Hop::new(link.out, node_of[link.other as usize])))
        });
        let shortcuts = Digraph::new(Graph::group(vertices.len(), arcs));
        Self::new(Some(shortcuts), node_of, vertices, sites)
    }

    fn new(
        shortcuts: Option<Digraph>,
        node_of: Vec<u32>,
        vertices: Vec<u32>,
        sites: Vec<Site>,
    ) -> Self {
        let sites_at = Lists::group(vertices.len(), sites.iter().map(|&site| (site.node, site)));
        Self { shortcuts, node_of, vertices, sites, sites_at }
    }

    pub fn count(&self) -> usize {
        self.sites_at.count()
    }

    pub fn vertex_of(&self, node: u32) -> u32 {
        self.vertices[node as usize]
    }

    pub fn node_of(&self, vertex: u32) -> Option<u32> {
        Some(self.node_of[vertex as usize]).filter(|&node| node != NONE)
    }
}

/// The remaining vertices in depth-first order, so that a search finds neighbours in the cache.
fn nearby_together(mesh: &Mesh, vertex_count: usize) -> Vec<u32> {
    let mut seen = vec![false; vertex_count];
    let mut order = Vec::new();
    let mut stack: Vec<u32> =
        (0..vertex_count as u32).rev().filter(|&at| mesh.remains(at)).collect();
    while let Some(vertex) = stack.pop() {
        if !std::mem::replace(&mut seen[vertex as usize], true) {
            order.push(vertex);
            stack.extend(mesh.links(vertex).iter().map(|link| link.other));
        }
    }
    order
}
