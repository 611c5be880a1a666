import os
import stat
import threading
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from santei import limits
from santei.problems import SanteiError
from santei.text.files import decode, detect_encoding, read_bytes, read_text, whole_file, write_text

JAPANESE = [
    "年", "月", "日", "t/年", "t/日", "kL/月", "千Nm3", "万", "1万2000", "軽油", "灯油", "A重油",
    "都市ガス", "ﾄﾝ", "ﾎﾞｲﾗｰ", "トン", "名前", "値", "単位", "汚泥量", "％", "㎏", "３００", "℃",
    "CO2排出量", "1号炉", "電力", "ﾒﾀﾝ", "出典：環境省", "第1工場", "東京", "木質ﾁｯﾌﾟ", "t･km/年",
    "焼却炉", "髙橋", "はい", "①", "石炭", "有", "無",
]  # fmt: skip
WESTERN = [
    "m³", "m³/d", "Nm³/h", "m²", "µg", "µg/m³", "12\xa0500", "300\xa0t", "°C", "20 °C", "café", "Société",
    "été", "Kläranlage", "Größe", "Müll", "año", "São Paulo", "produção", "PRODUÇÃO", "±5 %", "1.5×10³",
    "plant’s data", "“Diesel”", "2024–2025", "a – b", "5 €", "£5", "kg·m", "Öl", "Émissions", "déchets",
    "§ 3", "5 ‰", "à", "l’eau",
]  # fmt: skip


def code_of(call, *arguments):
    with pytest.raises(SanteiError) as caught:
        call(*arguments)
    (problem,) = caught.value.problems
    assert problem.hint and problem.place
    return problem.code


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", ["a: 1\n", "名前,値\n一　二,軽油 m³\n"])
def test_unicode(text, encoding, mark):
    assert decode((mark + text.replace("\n", "\r\n")).encode(encoding), "f") == text


@pytest.mark.parametrize("encoding", ["utf-32-le", "utf-32-be"])
def test_utf32(encoding):
    assert decode("\ufeff値\ra".encode(encoding), "f") == "値\na"


@pytest.mark.parametrize("layout", ["name,value\nS,{}\n", "S: {}\nT: 1\n", "{};1\n"])
@pytest.mark.parametrize(("encoding", "words"), [("cp932", JAPANESE), ("cp1252", WESTERN)])
def test_one_word_settles_the_code_page(encoding, words, layout):
    read = {}
    for word in words:
        with suppress(SanteiError):
            read[word] = decode(layout.format(word).encode(encoding), "f")
    assert read == {word: layout.format(word) for word in words}


@given(st.data(), st.sampled_from([("cp932", JAPANESE), ("cp1252", WESTERN)]), st.sampled_from(", \n"))
def test_words_together_are_never_misread(data, language, gap):
    encoding, words = language
    text = gap.join(data.draw(st.lists(st.sampled_from(words), min_size=1, max_size=8)))
    with suppress(SanteiError):
        assert decode(text.encode(encoding), "f") == text


def test_two_unlikely_readings_are_not_chosen_between():
    assert code_of(decode, "S,CHECK式\n".encode("cp932"), "f") == "ambiguous-encoding"


def test_doubt_shows_both_readings():
    with pytest.raises(SanteiError, match=r'f:2: error\[ambiguous-encoding\].*"b,･100".*"b,¥100"'):
        decode(b"a,1\nb,\xa5100\n", "f")


@pytest.mark.parametrize(
    "data",
    [
        b"PK\x03\x04abc",
        b"\0\0\0\0",
        b"name,value\nS,300\n\0\nT,2\n",
        b"\xff\xfea",
        b"\xef\xbb\xbfa\n\xff",
        "名前,値\n軽油,".encode() + b"\xe9\n",
        "名前,値,単位\n汚泥量,300,トン\n".encode("cp932") + b"\x83",
    ],
)
def test_damaged_or_binary(data):
    assert code_of(decode, data, "f") == "bad-encoding"


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16-le"])
def test_a_head_may_end_inside_a_character(encoding):
    assert detect_encoding("name,単位\nS,トン".encode(encoding)[:-1], "f", partial=True) == encoding


@given(
    st.binary() | st.lists(st.sampled_from([b"\0", b"\xff\xfe", b"\r", b"\n", b"\xa5", b"a"])).map(b"".join)
)
def test_any_bytes_give_text_or_a_problem(data):
    with suppress(SanteiError):
        assert "\r" not in decode(data, "f")


def test_unreadable(tmp_path):
    (tmp_path / "inputs.yaml").touch()
    with pytest.raises(SanteiError, match=r"(?s)missing-file.*did you mean inputs\.yaml"):
        read_text(tmp_path / "input.yaml")
    for path in (tmp_path, tmp_path / "inputs.yaml" / "below", tmp_path / "a\0b", tmp_path / ("n" * 999)):
        assert code_of(read_bytes, path) == "unreadable-file"


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_the_size_limit_binds_files_and_pipes(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    (tmp_path / "file").write_bytes(b"x" * 10)
    assert read_bytes(tmp_path / "file") == b"x" * 10
    os.mkfifo(tmp_path / "pipe")
    writer = threading.Thread(target=(tmp_path / "pipe").write_bytes, args=[b"x" * 11], daemon=True)
    writer.start()
    assert code_of(read_bytes, tmp_path / "pipe") == "limit"
    writer.join()


@pytest.mark.parametrize(("error", "seen"), [(KeyboardInterrupt, KeyboardInterrupt), (OSError, SanteiError)])
def test_a_failed_write_leaves_the_old_file(tmp_path, error, seen):
    target = tmp_path / "out.csv"
    target.write_text("old")
    with pytest.raises(seen), whole_file(target) as draft:
        assert (draft.parent, draft.suffix) == (tmp_path.resolve(), ".csv")
        draft.write_text("half")
        raise error
    assert list(tmp_path.iterdir()) == [target]
    assert target.read_text() == "old"


def test_writing_keeps_permissions_and_links(tmp_path):
    target, link, usual = tmp_path / "out", tmp_path / "link", tmp_path / "usual"
    usual.touch()
    write_text(target, "old")
    assert target.stat().st_mode == usual.stat().st_mode
    target.chmod(0o640)
    link.symlink_to(target)
    write_text(link, "値\n")
    assert link.is_symlink()
    assert (target.read_bytes(), stat.S_IMODE(target.stat().st_mode)) == ("値\n".encode(), 0o640)


def test_unwritable(tmp_path):
    for path in (tmp_path, tmp_path / "absent" / "out.csv"):
        assert code_of(write_text, path, "") == "unwritable-file"
