//! Graph files as scripts and spreadsheets write them.

use refuel::ErrorKind;
use refuel::formats::graphs::{Graph, MAX_TABLE_BYTES};
use refuel::formats::open::{self, FileKind, Opened};

use super::*;

fn cost(content: &str) -> f64 {
    let planner = Planner::new(open::map(content.as_bytes()).unwrap());
    planner.plan(&Trip::new("1", "2", 2000.0)).unwrap().plan().unwrap().cost
}

#[test]
fn ids_may_be_numbers_and_numbers_may_be_text() {
    let graph = r#"{"version": 1.0, "vertices": [{"id": 1, "price": "2.5"}, {"id": "2", "price": null}],
                    "edges": [{"from": 2, "to": "1", "fuel": "4", "two_way": true}]}"#;
    assert_eq!(cost(graph), 10.0);
    assert_refused(open::map(graph.replace("1.0", "1.5").as_bytes()), "a whole number");
    assert_refused(open::map(graph.replace("2.5", "NaN").as_bytes()), "not a number");
}

#[test]
fn the_papers_headings_may_be_spelled_as_words() {
    assert_eq!(cost("An index from 2020\rIndex From;Index To;Distance;COST\r1;2;4;2,5"), 10.0);
}

#[test]
fn a_sign_for_thousands_is_not_taken_for_a_decimal_one() {
    let rows = "index_from,index_to,distance,Cost\r\n\r\n1,2,\"1,200\",2.5\r\n";
    assert_refused(open::map(rows.as_bytes()), "line 3: 1,200 may be a fraction or 1200");
    assert_eq!(cost(&rows.replace("1,200", "1,200.0")), 3000.0);
}

fn graph(content: &str) -> Result<Graph> {
    match open::file(Cursor::new(content), Default::default(), |_| {})? {
        Opened::Graph(graph) => Ok(*graph),
        _ => panic!("a road map: {content}"),
    }
}

/// The edges, as in `A>B:2 B-C:4`, and then the prices, as in `A=2`.
fn outline(graph: &Graph) -> String {
    let file = graph.map.graph_file().unwrap();
    let edges = file.edges.iter().map(|edge| {
        format!("{}{}{}:{}", edge.from, if edge.two_way { '-' } else { '>' }, edge.to, edge.fuel)
    });
    let prices = file.vertices.iter().filter_map(|it| Some(format!("{}={}", it.id, it.price?)));
    edges.chain(prices).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    for (content, expected) in cases {
        assert_eq!(graph(content).map(|it| outline(&it)).as_deref(), Ok(*expected), "{content}");
        assert_eq!(open::kind(Cursor::new(content)), Ok(FileKind::Graph), "{content}");
    }
}

#[test]
fn edge_lists_read_with_any_heading_or_none() {
    assert_read(&[
        ("source,target,weight\nA,B,2\nB,C,4\n", "A-B:2 B-C:4"),
        ("My roads\r\n;City 1;City 2;Hours;Distance (km)\r\n0;A;B;1;2,5", "A-B:2.5"),
        ("Ort,Ziel,Strecke\nA,B,2\nB,New York,4", "A-B:2 B-New York:4"),
        ("A,B,weight\nA,Ko\u{308}ln,2\nKöln,B,4\nB,A,1", "A-Köln:2 B-A:1 Köln-B:4"),
        ("A B 2,5\nB  C 4", "A-B:2.5 B-C:4"),
        ("A B {'hue': 7, 'weight': 2}\nB C {'hue': 8, 'weight': 4}", "A-B:2 B-C:4"),
        ("3\n2\n0 1 0.5\n1 2 0.25\n", "0-1:0.5 1-2:0.25"),
        ("3 2\n1 2\n2 3\n", "1-2:1 2-3:1"),
        ("1 2\n2 3\n3 1\n", "1-2:1 2-3:1 3-1:1"),
        ("u\tv\tw\n1.0\t2.0\t3.0", "1-2:3"),
        ("from,to,km,price\nA,B,2,3\nB,C,4,", "A-B:2 B-C:4 A=3"),
        ("from,to,km,to_price\nA,B,2,3", "A-B:2 B=3"),
    ]);
}

#[test]
fn a_direction_is_taken_from_the_file_or_else_explained() {
    assert_read(&[
        ("from,to,cost\nA,B,2\nB,A,3\nB,C,4", "A>B:2 B>A:3 B>C:4"),
        ("# Directed graph\nA B 2\nB C 4", "A>B:2 B>C:4"),
        ("# undirected\nA B 2\nB A 3", "A-B:2 B-A:3"),
        ("Source,Target,Type,Id,Weight\nA,B,Directed,0,2\nB,C,Undirected,1,4", "A>B:2 B-C:4"),
        ("from,to,fuel,two_way\nA,B,2,\nB,C,4,yes", "A>B:2 B-C:4"),
    ]);
    let notes = graph("from,to,miles\nA,B,2").unwrap().notes;
    assert_eq!(notes[0], "each edge burns its \"miles\"");
    assert!(notes[1].contains("two-way") && notes[1].contains("# directed"), "{notes:?}");
}

#[test]
fn node_link_json_reads_as_its_writers_lay_it_out() {
    let networkx = r#"{"directed": false, "multigraph": false, "graph": {},
        "nodes": [{"price": 2, "id": "A"}, {"price": 1, "id": "B"}, {"id": "C"}],
        "edges": [{"weight": 2, "source": "A", "target": "B"}, {"weight": 4, "source": "B", "target": "C"}]}"#;
    let long_name = "x".repeat(9000);
    let d3 = format!(
        r#"{{"nodes": [{{"name": "A", "note": "{long_name}"}}, {{"name": "B"}}],
            "links": [{{"source": 1, "target": 0, "value": 5}}]}}"#
    );
    let cytoscape = r#"{"directed": true, "elements": {
        "nodes": [{"data": {"id": "A", "price": "3"}, "position": {"x": 1, "y": 2}}, {"data": {"id": "B"}}],
        "edges": [{"data": {"id": "e1", "source": "A", "target": "B", "length": 7}}]}}"#;
    assert_read(&[
        (networkx, "A-B:2 B-C:4 A=2 B=1"),
        (&d3, "B-A:5"),
        (&networkx.replace("\"weight\": 4,", ""), "A-B:2 B-C:1 A=2 B=1"),
        (cytoscape, "A>B:7 A=3"),
        (r#"{"vertices": ["A", "B"], "edges": [["A", "B", 2]]}"#, "A-B:2"),
    ]);
    let planner = Planner::new(graph(networkx).unwrap().map);
    assert_eq!(planner.plan(&Trip::new("A", "C", 6.0)).unwrap().plan().unwrap().cost, 8.0);
}

#[test]
fn graphml_is_a_graph_unless_it_is_a_street_map() {
    let plain = r#"<graphml><key id="p" for="node" attr.name="price"/>
        <key id="w" for="edge" attr.name="weight"><default>9</default></key>
        <graph edgedefault="undirected"><node id="A"><data key="p">2</data></node><node id="B"/>
        <edge source="A" target="B"><data key="w">4</data></edge>
        <edge source="B" target="A" directed="true"/></graph></graphml>"#;
    let drawn = r#"<graphml><graph edgedefault="directed">
        <node id="A"><data key="x">0</data><data key="y">1</data></node>
        <node id="B"><data key="x">2</data><data key="y">1</data></node>
        <edge source="A" target="B"><data key="weight">4</data></edge></graph></graphml>"#;
    let yed = r#"<graphml><graph edgedefault="directed">
        <node id="n0"><data key="d6"><y:NodeLabel>Home<y:LabelModel/></y:NodeLabel></data></node>
        <node id="n1"><data key="d6"><y:NodeLabel>Work</y:NodeLabel></data></node>
        <edge source="n0" target="n1"><data key="d9"><y:EdgeLabel>12</y:EdgeLabel></data></edge>
        </graph></graphml>"#;
    assert_read(&[(plain, "A-B:4 B>A:9 A=2"), (drawn, "A>B:4"), (yed, "Home>Work:12")]);
    let streets = drawn.replace("weight", "length");
    assert_eq!(open::kind(Cursor::new(streets)), Ok(FileKind::Roads));
}

#[test]
fn dimacs_has_directed_arcs_and_undirected_edges() {
    assert_read(&[
        ("c made up\np sp 3 2\na 1 2 2\nc between\na 2 3 4\n", "1>2:2 2>3:4"),
        ("p edge 3 2\re 1 2\re 3 2", "1-2:1 3-2:1"),
    ]);
    assert_eq!(graph("p sp 5 1\na 1 2 2").unwrap().map.info().vertices, 5);
}

#[test]
fn a_table_gives_a_graph_its_prices() {
    let priced = |table| graph("p sp 2 1\na 1 2 2")?.with_prices(Cursor::new(table));
    for table in ["Place;Price\n1;2,5\n2;", "1 2.5"] {
        assert_eq!(outline(&priced(table).unwrap()), "1>2:2 1=2.5");
    }
    assert_refused(priced("id,price\n1,2\n7,1"), "line 3: \"7\" is no vertex");
    assert_refused(priced("id,price\n1,2\n1,3"), "two prices");
    assert_refused(priced("name,lat,lon,diesel\nA,1,2,3"), "the columns id and price");
}

#[test]
fn a_faulty_graph_is_refused_with_its_place() {
    for (content, cause) in [
        ("from,to,km\nA,B,2\nB,C", "line 3: it has no km"),
        ("from,to,km\nA,B,2\nB,C,far", "line 3: the km \"far\" is not a number"),
        ("from,to,km\nA,B,-2", "line 2: the km is negative"),
        ("from,to,km\nA,B,2,5", "line 2: it has more cells"),
        ("from,to,km\nA,B,2.5\nB,C,\"1,200\"", "may be a fraction or 1200"),
        ("from,to,toll,hours\nA,B,2,3", "rename the right one"),
        ("from,to,km,price\nA,B,2,1\nA,C,2,3", "line 3: \"A\" has two prices"),
        ("from,to,km", "no edges"),
        ("A,B,n/a\nB,C,1\nC,A,2", "line 1: an edge is two vertices and a weight"),
        (r#"{"multigraph": false, "edges": [{"source": 1, "target": 2},]}"#, "trailing comma"),
        (&format!("{}B C\nC D 1", "A B 1\nB A 1\n".repeat(900)), "line 1801: an edge is"),
        (r#"{"nodes": [{"id": 1}, {"id": 2}], "links": [[1, 0]]}"#, "edge 1: \"0\" is no node"),
        ("p sp 3 3\na 1 2 2", "cut off: it has 1 of its 3 edges"),
        ("p sp 3 1\na 1 4 2", "line 2: \"4\" is not one of the 3 vertices"),
        ("p max 2 1\na 1 2 5", "no lengths"),
    ] {
        assert_refused(graph(content), cause);
    }
}

#[test]
fn a_price_list_is_no_graph() {
    for content in [
        "48.1,2.3,1.6\n2.3,48.1,1.7",
        "id,price\n1,2\n2,1",
        "name,from,to,lat,lon,diesel\nA,6,22,48,2,1.6",
        r#"{"edges": [{"node": {"lat": 48, "lon": 2, "diesel": 1.6}}]}"#,
        r#"{"links": {"next": null}, "nodes": [{"lat": 48, "lon": 2, "diesel": 1.6}]}"#,
        r#"{"elements": [{"lat": 48, "lon": 2, "diesel": 1.6}]}"#,
        "<kml><Placemark/></kml>",
    ] {
        assert_eq!(open::kind(Cursor::new(content)), Ok(FileKind::Prices), "{content}");
    }
}

#[test]
fn graphs_are_held_to_limits() {
    let long = format!("from,to\nA,B{}", "\n".repeat(MAX_TABLE_BYTES as usize));
    let wide = format!("from,to\n{}A,B{}", "A,B\n".repeat(3000), ",x".repeat(1000));
    for (content, cause) in
        [(&*long, "32 MiB"), (&wide, "columns"), ("p sp 99999999 1", "vertices")]
    {
        let error = graph(content).unwrap_err();
        assert!(error.kind == ErrorKind::TooLarge && error.message.contains(cause), "{error}");
    }
}
