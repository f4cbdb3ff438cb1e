//! Usage: `refuel-bindgen MODULE.wasm OUTPUT_FOLDER [--strip]`

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let (module, folder, strip) = match arguments.as_slice() {
        [module, folder] => (module, folder, false),
        [module, folder, flag] if flag == "--strip" => (module, folder, true),
        _ => return Err("usage: refuel-bindgen MODULE.wasm OUTPUT_FOLDER [--strip]".into()),
    };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        // Without the default path, `init()` cannot find the module in a browser.
        .omit_default_module_path(false)
        .remove_name_section(strip)
        .generate(folder)?;
    Ok(())
}
