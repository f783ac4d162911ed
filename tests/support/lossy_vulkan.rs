//! A Vulkan driver that passes every call on to Mesa's lavapipe, and loses devices as a reset does.
//!
//! The first device that a process creates is lost at its first submission or wait, the second at its
//! second, and so on. A line on standard error tells of each loss, and of the calls that each device got.
//!
//! This is not a module of the tests. `tests/suite/device_loss.rs` compiles it to a shared library.
//!
//! # Safety
//! Each function that is replaced has the signature that the Vulkan specification gives it, with plain
//! pointers for handles and structs. The arguments are passed on unread, but for the names of functions.

#![allow(non_snake_case, reason = "the Vulkan loader looks for these names")]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU32};

type Pointer = *mut c_void;
type Lookup = unsafe extern "C" fn(Pointer, *const c_char) -> Pointer;

const DEVICE_LOST: i32 = -4;

static DEVICES: AtomicU32 = AtomicU32::new(0);
static SUBMITS: AtomicU32 = AtomicU32::new(0);
static WAITS: AtomicU32 = AtomicU32::new(0);
static BUFFERS: AtomicU32 = AtomicU32::new(0);
static IS_LOST: AtomicBool = AtomicBool::new(false);

unsafe extern "C" {
    fn dlopen(file: *const c_char, mode: c_int) -> Pointer;
    fn dlsym(library: Pointer, name: *const c_char) -> Pointer;
}

/// Counts a submission or a wait, and says whether the device is lost by now.
fn is_lost_at(count: &AtomicU32, call: &str) -> bool {
    count.fetch_add(1, SeqCst);
    if SUBMITS.load(SeqCst) + WAITS.load(SeqCst) == DEVICES.load(SeqCst) {
        IS_LOST.store(true, SeqCst);
        eprintln!("lost at a {call}");
    }
    IS_LOST.load(SeqCst)
}

/// Defines `replaced`, which takes the name of a function and lavapipe's form of it, and returns ours.
/// Within each body, the name between the bars stands for lavapipe's function.
macro_rules! replace {
    ($($($name:literal)|+ => |$real:ident| ($($argument:ident: $type:ty),+) -> $output:ty $body:block)+) => {
        unsafe fn replaced(name: *const c_char, function: Pointer) -> Pointer {
            match unsafe { CStr::from_ptr(name) }.to_bytes() {
                _ if function.is_null() => function,
                $($($name)|+ => {
                    static REAL: AtomicPtr<c_void> = AtomicPtr::new(std::ptr::null_mut());
                    unsafe extern "C" fn ours($($argument: $type),+) -> $output {
                        let $real: extern "C" fn($($type),+) -> $output =
                            unsafe { std::mem::transmute(REAL.load(SeqCst)) };
                        $body
                    }
                    REAL.store(function, SeqCst);
                    ours as Pointer
                })+
                _ => function,
            }
        }
    };
}

replace! {
    b"vkGetDeviceProcAddr" => |real| (device: Pointer, name: *const c_char) -> Pointer {
        unsafe { replaced(name, real(device, name)) }
    }
    b"vkCreateDevice" => |real| (gpu: Pointer, info: Pointer, heap: Pointer, made: Pointer) -> i32 {
        DEVICES.fetch_add(1, SeqCst);
        IS_LOST.store(false, SeqCst);
        real(gpu, info, heap, made)
    }
    b"vkDestroyDevice" => |real| (device: Pointer, heap: Pointer) -> () {
        let counts = [&SUBMITS, &WAITS, &BUFFERS].map(|count| count.swap(0, SeqCst));
        eprintln!("submits, waits and buffers: {} {} {}", counts[0], counts[1], counts[2]);
        real(device, heap)
    }
    b"vkCreateBuffer" => |real| (device: Pointer, info: Pointer, heap: Pointer, made: Pointer) -> i32 {
        BUFFERS.fetch_add(1, SeqCst);
        real(device, info, heap, made)
    }
    b"vkQueueSubmit" => |real| (queue: Pointer, count: u32, batches: Pointer, fence: u64) -> i32 {
        if is_lost_at(&SUBMITS, "submission") { DEVICE_LOST } else { real(queue, count, batches, fence) }
    }
    b"vkWaitSemaphores" | b"vkWaitSemaphoresKHR" =>
    |real| (device: Pointer, info: Pointer, timeout: u64) -> i32 {
        if is_lost_at(&WAITS, "wait") { DEVICE_LOST } else { real(device, info, timeout) }
    }
    b"vkGetSemaphoreCounterValue" | b"vkGetSemaphoreCounterValueKHR" =>
    |real| (device: Pointer, semaphore: u64, value: Pointer) -> i32 {
        if IS_LOST.load(SeqCst) { DEVICE_LOST } else { real(device, semaphore, value) }
    }
}

/// One of the functions that lavapipe exports.
fn exported(name: &CStr) -> Pointer {
    const RTLD_NOW: c_int = 2;
    let library = unsafe { dlopen(c"libvulkan_lvp.so".as_ptr(), RTLD_NOW) };
    assert!(!library.is_null(), "lavapipe is not on the library path");
    unsafe { dlsym(library, name.as_ptr()) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vk_icdGetInstanceProcAddr(instance: Pointer, name: *const c_char) -> Pointer {
    let lookup: Lookup = unsafe { std::mem::transmute(exported(c"vk_icdGetInstanceProcAddr")) };
    unsafe { replaced(name, lookup(instance, name)) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vk_icdNegotiateLoaderICDInterfaceVersion(version: *mut u32) -> i32 {
    let negotiate = exported(c"vk_icdNegotiateLoaderICDInterfaceVersion");
    let negotiate: extern "C" fn(*mut u32) -> i32 = unsafe { std::mem::transmute(negotiate) };
    // Version 5 is the first for Vulkan 1.1 and later. Higher ones would need more exports.
    unsafe { *version = 5.min(*version) };
    negotiate(version)
}
