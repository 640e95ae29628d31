//! The paper's results: the reduction and its converse, minimal colorings and counting.

use wasm_bindgen::prelude::*;

use super::convert::{
    JsResult, colors_from_js, options_from_js, to_js, vertex_from_js, whole_number,
};
use super::problem::{problem_from_js, reduction_from_js, shop_from_js};
use crate::graph::GraphSettings;

use crate::reduce::{self, Reduction, ShopOfGraph};

/// A random graph that has a coloring. The same settings give the same graph.
#[wasm_bindgen(js_name = randomGraph, unchecked_return_type = "NamedGraph")]
pub fn random_graph(
    #[wasm_bindgen(unchecked_optional_param_type = "GraphSettings")] settings: &JsValue,
) -> JsResult {
    to_js(&options_from_js::<GraphSettings>(settings)?.generate()?)
}

/// How the graph of a shop is built, step by step.
#[wasm_bindgen(js_name = reductionSteps, unchecked_return_type = "ReductionStep[]")]
pub fn reduction_steps(#[wasm_bindgen(unchecked_param_type = "Shop")] shop: &JsValue) -> JsResult {
    to_js(&reduce::reduction_steps(&shop_from_js(shop)?)?)
}

fn named_shop_of(graph: &JsValue) -> JsResult<ShopOfGraph> {
    let mut problem = problem_from_js(graph)?;
    let mut made = Reduction::new(&problem)?.to_shop()?;
    made.shop.name = problem.name_mut().take();
    Ok(made)
}

/// A unit-time shop with the same colorings as the graph. Throws if there are none.
#[wasm_bindgen(js_name = toShop, unchecked_return_type = "Shop")]
pub fn to_shop(#[wasm_bindgen(unchecked_param_type = "Problem")] graph: &JsValue) -> JsResult {
    to_js(&named_shop_of(graph)?.shop)
}

/// Like `toShop`, with the graph's vertex for each unit of the shop.
#[wasm_bindgen(js_name = shopOfGraph, unchecked_return_type = "ShopOfGraph")]
pub fn shop_of_graph(
    #[wasm_bindgen(unchecked_param_type = "Problem")] graph: &JsValue,
) -> JsResult {
    to_js(&named_shop_of(graph)?)
}

/// Whether the graph is that of a job shop, condition by condition.
#[wasm_bindgen(unchecked_return_type = "Recognition")]
pub fn recognize(#[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue) -> JsResult {
    to_js(&reduction_from_js(problem)?.recognize())
}

/// Up to `limit` minimal colorings, and whether they are all.
#[wasm_bindgen(js_name = minimalColorings, unchecked_return_type = "MinimalColorings")]
pub fn minimal_colorings(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    limit: f64,
) -> JsResult {
    if limit.is_nan() || limit < 0.0 {
        return Err(JsError::new("Cannot read the limit: expected a number, 0 or more."));
    }
    to_js(&reduction_from_js(problem)?.minimal_colorings(limit as usize)?)
}

/// Each edge that has no arc beside it, from its lower color to its higher.
#[wasm_bindgen(unchecked_return_type = "[Vertex, Vertex][]")]
pub fn orientation(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<Color>")] colors: &JsValue,
) -> JsResult {
    to_js(&reduction_from_js(problem)?.orientation(&colors_from_js(colors)?)?)
}

/// The minimal coloring with the edge u–v reversed, or what forbids it.
#[wasm_bindgen(js_name = flipEdge, unchecked_return_type = "Flip")]
pub fn flip_edge(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<Color>")] colors: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Vertex")] u: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Vertex")] v: &JsValue,
) -> JsResult {
    let (colors, u, v) = (colors_from_js(colors)?, vertex_from_js(u)?, vertex_from_js(v)?);
    to_js(&reduction_from_js(problem)?.flip_edge(&colors, u, v)?)
}

/// The number of colorings into 1..t. Throws, naming the limit, if the graph is too large.
#[wasm_bindgen(js_name = countColorings, unchecked_return_type = "bigint")]
pub fn count_colorings(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] t: &JsValue,
) -> JsResult {
    let t = whole_number(t, "t")?;
    let count = reduction_from_js(problem)?.chromatic_polynomial()?.at(t);
    Ok(JsValue::bigint_from_str(&count.to_string()))
}

/// The number of colorings into 1..t, as a polynomial in t.
#[wasm_bindgen(js_name = chromaticPolynomial, unchecked_return_type = "Expansion")]
pub fn chromatic_polynomial(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
) -> JsResult {
    to_js(&reduction_from_js(problem)?.chromatic_polynomial()?.expansion())
}
