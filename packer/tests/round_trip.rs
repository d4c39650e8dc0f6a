//! Whatever is packed unpacks to the same bytes.

use packer::{pack, unpack};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// A module whose code section holds `bodies`, between two other sections.
fn module(bodies: &[u8]) -> Vec<u8> {
    let length = bodies.len() + 1;
    let code = [10, length as u8 | 0x80, (length >> 7) as u8, 1];
    [b"\0asm\x01\0\0\0\x01\x01\0", &code[..], bodies, b"\x0b\x01\0"].concat()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(80109), failure_persistence: None, cases: 64, ..Config::default() })]

    #[test]
    fn any_bytes_come_back(bytes in prop::collection::vec(prop_oneof![any::<u8>(), 0..0x45_u8, 0xfc..=0xfd_u8], 0..2000)) {
        for whole in [module(&[&[1, 0], &bytes[..]].concat()), module(&bytes), bytes] {
            prop_assert_eq!(pack(&whole).and_then(|packed| unpack(&packed)), Some(whole));
        }
    }
}

#[test]
fn a_download_that_is_cut_short_is_refused() {
    let bodies: Vec<u8> = (0..=255).collect();
    let packed = pack(&module(&bodies)).unwrap();
    for length in [0, 3, 8, packed.len() / 2] {
        assert_eq!(unpack(&packed[..length]), None, "{length} bytes");
    }
}
