export default () => (
  <form acceptCharset="utf-8" noValidate autoComplete="off">
    <label htmlFor="a" className="b" tabIndex={0} accessKey="k" />
    <input required readOnly maxLength={3} disabled={false} />
    <table>
      <tbody>
        <tr>
          <td colSpan={2} />
        </tr>
      </tbody>
    </table>
    <time dateTime="2020" />
    <p contentEditable suppressContentEditableWarning spellCheck={false} title={undefined} data-on data-n={0} />
  </form>
);
