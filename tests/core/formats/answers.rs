//! Students' colorings and schedules.

use chromashop::format::{Answer, read_answer, read_notation, write_schedule};
use chromashop::problem::Problem;
use chromashop::shop::Piece;

use super::assert_fault;

const GRAPH: &str = "a -- b -- \"c, d\"";
const SHOP: &str = "J1: M1+M2 2; Door: M1 1";

fn answer(notation: &str, text: &str) -> Answer {
    read_answer(&read_notation(notation).unwrap(), text.as_bytes()).unwrap()
}

fn pieces() -> Vec<Piece> {
    let piece = |(job, start, end)| Piece { job, operation: 1, start, end };
    [(1, 0, 1), (1, 2, 3), (2, 1, 2)].map(piece).to_vec()
}

#[test]
fn colors_are_a_list_or_pairs() {
    let expected = Answer::Colors { colors: vec![1, 2, 3] };
    for text in [
        "1 2 3",
        "1,2,\n3\n",
        "color\n1\n2\n3",
        "[1, 2, 3]",
        "# mine\nb 2\na: 1\nc, d = 3",
        "vertex,color\na,1\nb,2\n\"c, d\",3",
        "Homework\nColour;Vertex;Why\n2;b;x\n1;a;y\n3;c, d;z",
        "a=1, b=2\n\"c, d\" 3",
        r#"{"c, d": 3, "a": 1, "b": 2}"#,
        r#"[["c, d", 3], ["a", 1], ["b", 2]]"#,
        r#"{"status": "optimal", "makespan": 3, "colors": [1, 2, 3], "pieces": []}"#,
    ] {
        assert_eq!(answer(GRAPH, text), expected, "{text}");
    }
    assert_eq!(answer("1 -- 2 -- 3", "1:1, 2:2, 3:3"), expected);
    assert_eq!(answer(SHOP, "v3 3\nv1 1\nv2 2"), expected);
    assert_eq!(answer("1 -- 2 -- 3", "3 3\n1 1\n2 2"), expected);
    assert_eq!(answer("1 -- 2 -- 3 -- 4", "1 2\n3 4"), Answer::Colors { colors: vec![1, 2, 3, 4] });
}

#[test]
fn schedules_are_a_table_or_json() {
    let json = serde_json::to_string(&pieces()).unwrap();
    let result = format!("{{\"status\": \"optimal\", \"colors\": [1, 3, 2], \"pieces\": {json}}}");
    for text in [&json, &result, "End;Start;Job;Op\n1;0;1;1\n3;2;J1;1\n2;1;Door;1"] {
        assert_eq!(answer(SHOP, text), Answer::Pieces { pieces: pieces() }, "{text}");
    }
}

#[test]
fn a_written_schedule_reads_back() {
    let write = |notation| {
        let Ok(Problem::Shop(shop)) = read_notation(notation) else { panic!("no shop") };
        write_schedule(&shop, &pieces())
    };
    let expected =
        "job,operation,machine,start,end\nJ1,1,M1+M2,0,1\nJ1,1,M1+M2,2,3\nDoor,1,M1,1,2\n";
    assert_eq!(write(SHOP).unwrap(), expected);
    for shop in [SHOP, "A: X 2; A: X 1", "2: X 2; 1: X 1", r##""#2": X 2; "=SUM(A1)": X 1"##] {
        assert_eq!(answer(shop, &write(shop).unwrap()), Answer::Pieces { pieces: pieces() });
    }
    assert!(write("J1: M1 2").unwrap_err().to_string().contains("job 2"));
}

#[test]
fn faults_have_a_place() {
    for (notation, marked, cause) in [
        (GRAPH, "‸", "empty"),
        (GRAPH, "1 ‸2.5 3", "whole number"),
        (GRAPH, "1 ‸x 3", "whole number"),
        (GRAPH, "a ‸red\nb 1", "whole number"),
        (GRAPH, "a 1\n‸x 2", "no vertex “x”"),
        (GRAPH, "a 1\n‸a 2", "twice"),
        (GRAPH, "a 1\nb 2‸", "“c, d” has no color"),
        (GRAPH, r#"‸{"status": "infeasible", "colors": null}"#, "neither"),
        (GRAPH, r#"‸[{"job": 1, "operation": 1, "start": 0, "end": 1}]"#, "is a graph"),
        (SHOP, "job,operation,start,end\n‸Roof,1,0,1", "no job “Roof”"),
        (SHOP, "job,operation,start,end\n‸,1,0,1", "job is missing"),
        (SHOP, "‸job,operation,start\nJ1,1,0", "no column “end”"),
    ] {
        let problem = read_notation(notation).unwrap();
        assert_fault(marked, cause, |text| read_answer(&problem, text.as_bytes()).unwrap_err());
    }
}
