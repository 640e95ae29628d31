//! Links the crate as WebAssembly. What JavaScript sees is in `src/wasm`.

use chromashop as _;
