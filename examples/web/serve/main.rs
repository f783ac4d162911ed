//! Builds the page, and serves it on 127.0.0.1.
//!
//! `cargo run` builds it optimized, and `cargo run -- --checks` builds it quickly and with the checks that
//! `tests/drive.js` calls. `PORT` sets the port, and 0 takes any that is free.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, anyhow, bail, ensure};
use tiny_http::{Header, Response, Server};
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";

/// All that is served: each address, its file, and its media type.
const FILES: [[&str; 3]; 5] = [
    ["/", "index.html", "text/html"],
    ["/main.js", "main.js", "text/javascript"],
    ["/pkg/page.js", "pkg/page.js", "text/javascript"],
    ["/pkg/page_bg.wasm", "pkg/page_bg.wasm", "application/wasm"],
    ["/island.geojson", "../../samples/island.geojson", "application/geo+json"],
];

fn main() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let has_checks = match env::args().nth(1).as_deref() {
        None => false,
        Some("--checks") => true,
        Some(other) => bail!("the only option is --checks, not {other}"),
    };
    let port = env::var("PORT").map_or(Ok(8000), |it| it.parse()).context("PORT is no port")?;
    let module = compile(&root, has_checks)?;
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("page").web(true)?.omit_default_module_path(false);
    bindgen.typescript(true).generate(root.join("pkg"))?;
    serve(&root, port)
}

/// Returns the path of the WebAssembly module.
fn compile(root: &Path, has_checks: bool) -> Result<PathBuf> {
    let target_dir = env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), PathBuf::from);
    let (option, profile) =
        if has_checks { ("--features=checks", "debug") } else { ("--release", "release") };
    let status = Command::new(env!("CARGO"))
        .args(["build", "--package", "geocascade-web", "--target", TARGET, option])
        .args([Path::new("--manifest-path"), &root.join("Cargo.toml")])
        .args([Path::new("--target-dir"), &target_dir])
        .status()?;
    ensure!(
        status.success(),
        "the page did not compile. Has `rustup target add {TARGET}` been run?"
    );
    Ok(target_dir.join(TARGET).join(profile).join("geocascade_web.wasm"))
}

fn serve(root: &Path, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("cannot listen on port {port} (set PORT for another): {error}"))?;
    println!("Serving http://{}/", server.server_addr());
    for request in server.incoming_requests() {
        let path = request.url().split('?').next();
        let response = match FILES.iter().find(|[address, ..]| Some(*address) == path) {
            Some([_, file, media_type]) => {
                let header = Header::from_bytes("Content-Type", *media_type).expect("it is ASCII");
                Response::from_data(fs::read(root.join(file))?).with_header(header)
            }
            None => Response::from_string("Not found").with_status_code(404),
        };
        // A browser may hang up at any time.
        request.respond(response).ok();
    }
    Ok(())
}
